"""Trains a stock YOLO11n on tables, and scores it. yolo.sh runs these steps."""

import argparse
import math
import tempfile
from pathlib import Path
from typing import Any

import torch
from PIL import Image
from torch.utils._pytree import tree_map_only
from ultralytics import YOLO
from ultralytics.optim import muon

SIDE = 320
# With so few images, more steps count for more than steadier ones.
BATCH = 8
# The share of the steps over which the learning rate rises.
WARM_UP = 0.08


def shrink(folders: list[Path]) -> None:
    """Ultralytics shrinks by sampling, which drops most rules and strokes of a scan. This averages."""
    for path in (path for folder in folders for path in folder.glob("images/*/*")):
        with Image.open(path) as image:
            small = image.convert("RGB")
        small.thumbnail((SIDE, SIDE), Image.Resampling.BOX)
        small.save(path)


def describe(folders: list[Path], file: Path) -> str:
    paths = [str(folder.resolve()) for folder in folders]
    file.write_text(f"train: {paths}\nval: {paths[-1]}\nnames: [table]\n", encoding="utf-8")
    return str(file)


def lower_rate_at_every_step(model: Any) -> None:
    """Ultralytics lowers it once an epoch, and a model of few, long epochs then never settles."""
    step = 0

    def set_rate(trainer: Any) -> None:
        nonlocal step
        step += 1
        done = step / (trainer.epochs * len(trainer.train_loader))
        for group in trainer.optimizer.param_groups:
            group["lr"] = group["initial_lr"] * min(done / WARM_UP, 1.01 - done)

    model.add_callback("on_train_batch_start", set_rate)


def orthogonalise(matrices: torch.Tensor) -> torch.Tensor:
    """Muon's five Newton-Schulz steps, in 32 bits."""
    if matrices.shape[-2] > matrices.shape[-1]:
        return orthogonalise(matrices.mT).mT
    result = torch.nn.functional.normalize(matrices, dim=(-2, -1))
    for _ in range(5):
        gram = result @ result.mT
        result = 3.4445 * result + (2.0315 * gram @ gram - 4.775 * gram) @ result
    return result


def favour_muon(trainer: Any) -> None:
    """MuSGD's own mix is for long runs. In 2,000 steps its SGD part, like AdamW, leaves the boxes loose."""
    trainer.optimizer.muon, trainer.optimizer.sgd = 1.0, 0.1


def suit_the_processor(trainer: Any) -> None:
    """With instructions for bfloat16, it halves the time. Without them, Muon takes 14 times as long in it."""
    trainer.model.to(memory_format=torch.channels_last)
    if not torch.cpu._is_avx512_bf16_supported():
        muon.zeropower_via_newtonschulz5 = orthogonalise
        return
    predict = trainer.model.predict

    def predict_in_bfloat16(images: torch.Tensor) -> Any:
        with torch.autocast("cpu", torch.bfloat16):
            outputs = predict(images.contiguous(memory_format=torch.channels_last))
        # The loss needs all 32 bits for its boxes.
        return tree_map_only(torch.Tensor, torch.Tensor.float, outputs)

    trainer.model.predict = predict_in_bfloat16


def train(folders: list[Path], output: Path, start: str, seen: int, rate: float, mosaic: bool) -> None:
    pages = sum(1 for folder in folders for _ in folder.iterdir())
    model = YOLO(start)
    lower_rate_at_every_step(model)
    model.add_callback("on_train_start", favour_muon)
    model.add_callback("on_train_start", suit_the_processor)
    model.train(
        data=describe(folders, output.with_suffix(".yaml")),
        project=str(output.resolve().parent),
        name=output.name,
        epochs=math.ceil(seen / pages),
        imgsz=SIDE,
        batch=BATCH,
        nbs=BATCH,
        optimizer="MuSGD",
        momentum=0.9,
        lr0=rate,
        warmup_epochs=0,
        # Without mosaic, pages are seen whole and at about one size. With it, these are Ultralytics' defaults.
        mosaic=float(mosaic),
        scale=0.5 if mosaic else 0.25,
        # Shrunk text is light grey, and would be brightened away.
        hsv_v=0,
        device="cpu",
        amp=False,
        val=False,
        # Only the last epoch is saved.
        save=False,
        plots=False,
    )


def score(folders: list[Path], weights: Path) -> None:
    """Prints a row of AP50."""
    with tempfile.TemporaryDirectory() as name:
        options = {"imgsz": SIDE, "device": "cpu", "plots": False, "verbose": False, "project": name}
        results = [YOLO(weights).val(data=describe([it], Path(name) / "data.yaml"), **options) for it in folders]
    print(f"| {weights.parent.parent.name} |", *(f"{result.box.map50:.3f} |" for result in results))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("step", choices=["shrink", "train", "score"])
    parser.add_argument("folders", type=Path, nargs="+", help="exports to shrink, or else folders of images")
    parser.add_argument("--run", type=Path, help="the folder of the training run")
    parser.add_argument("--start", default="yolo11n.yaml", help="weights, or by default none")
    parser.add_argument("--seen", type=int, default=16_000, help="images shown, rounded up to whole epochs")
    parser.add_argument("--rate", type=float, default=0.01)
    parser.add_argument("--mosaic", action="store_true", help="make more of few pages by mixing their parts")
    arguments = parser.parse_args()
    if arguments.step == "shrink":
        shrink(arguments.folders)
    elif arguments.step == "train":
        train(arguments.folders, arguments.run, arguments.start, arguments.seen, arguments.rate, arguments.mosaic)
    else:
        score(arguments.folders, arguments.run / "weights" / "last.pt")


if __name__ == "__main__":
    main()
