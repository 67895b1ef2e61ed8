#!/bin/sh
# One shard for each task of a job array. The folder must be on storage that all nodes share.
#
#     sbatch --array=0-99 scripts/generate.slurm -n 1000000 -o /shared/pages --seed 1
#
# Number the array from 0 without gaps. Submit the same line again to finish what was cut short.
#SBATCH --job-name=tablesmith
#SBATCH --cpus-per-task=2
#SBATCH --mem-per-cpu=500M
#SBATCH --requeue
exec "${TABLESMITH:-tablesmith}" generate --shard "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_COUNT" \
    --jobs "${SLURM_CPUS_PER_TASK:-1}" "$@"
