#!/bin/sh
# Runs the job on line N of jobs.txt, counted from 1: sh run-job.sh N, or sbatch --array=1-N run-job.sh
number=${1:-${SLURM_ARRAY_TASK_ID:?give the number of a line of jobs.txt}}

# A scheduler runs a copy of this script. Its folder is the one whose script has the same mark.
holds_jobs() {
  grep -qs '@ID@' "$1/run-job.sh" && [ -f "$1/jobs.txt" ] && dir=$(CDPATH='' cd -- "$1" && pwd)
}
submitted() {
  [ -n "${SLURM_JOB_ID:-}" ] && scontrol show job "$SLURM_JOB_ID" | sed -n 's|^ *Command=\(.*\)/run-job\.sh.*|\1|p' | head -n 1
}
if ! { holds_jobs "$(dirname -- "$0")" || holds_jobs "$(submitted)" || holds_jobs . ||
  holds_jobs "${SLURM_SUBMIT_DIR:-.}" || holds_jobs @FOLDER@; }; then
  echo "cannot find the folder of the jobs; start this script in that folder" >&2
  exit 2
fi

job=$(sed -n "${number}p" "$dir/jobs.txt")
if [ -z "$job" ] || ! cd "$dir/$job"; then
  echo "there is no job $number" >&2
  exit 2
fi
degree=${job%%-*}
degree=${degree#k}

# A solver that is not there, or is stopped from outside, has not been shown wrong.
no_solver() {
  echo "the solver is not installed on $(uname -n): $(tail -n 1 "$1")" | tee hho-unfinished.txt >&2
  exit 2
}
echo 'the job has not ended, or was stopped.' >hho-unfinished.txt
rm -f displacement.txt stress.txt energy.txt reactions.txt hho-failure.txt
(
  if [ -d @HERE@ ]; then cd @HERE@ || exit; fi
  @VERSION@
) >hho-version.txt 2>&1 </dev/null || no_solver hho-version.txt

@COMMAND@ >hho-log.txt 2>&1 </dev/null
code=$?
case $code in
  0) ;;
  126 | 127) no_solver hho-log.txt ;;
  *) printf 'ended with exit code %s' "$code" >hho-failure.txt ;;
esac
rm hho-unfinished.txt
exit "$code"
