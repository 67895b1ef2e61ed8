"""Makes a dataset on a Dask cluster, in shards. Run it again to finish what was cut short.

    python generate_dask.py --scheduler tcp://head:8786 --shards 100 -n 1000000 -o /shared/pages --seed 1

Every node needs tablesmith, and the folder must be on storage that all share. Options that are not
listed here go to `tablesmith generate`.
"""

import argparse
import subprocess
import sys

from distributed import Client, LocalCluster, as_completed


def generate(*options: str) -> str:
    command = [sys.executable, "-m", "tablesmith", "generate", *options]
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    if run.returncode != 0:
        raise RuntimeError(run.stderr.strip())
    return run.stdout.strip()


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter, allow_abbrev=False
    )
    parser.add_argument("--scheduler", help="its address [default: a cluster on this machine]")
    parser.add_argument("--shards", type=int, required=True, help="tasks, each of which takes one core")
    arguments, options = parser.parse_known_args()
    if arguments.shards < 1:
        parser.error("--shards must be at least 1")
    with Client(arguments.scheduler or LocalCluster(host="127.0.0.1", dashboard_address=None)) as client:
        shards = [f"--shard={index}/{arguments.shards}" for index in range(arguments.shards)]
        tasks = [client.submit(generate, shard, "--jobs=1", *options, pure=False, retries=2) for shard in shards]
        try:
            for task in as_completed(tasks):
                print(task.result())
            # Without a shard, it checks that every page is there and completes the counts.
            client.submit(generate, *options, pure=False).result()
            print("every page is there")
        except RuntimeError as error:
            sys.exit(str(error))


if __name__ == "__main__":
    main()
