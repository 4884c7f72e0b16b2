# Read before each shell block of the docs. It stands in for what must not happen in the middle of a test run:
# installing, rebuilding, serving or publishing. The install tests do the first two for real.
set -euo pipefail

has_script() { node -e 'if (!require(process.argv[1]).scripts[process.argv[2]]) throw `no script ${process.argv[2]}`' "$CHECKOUT/package.json" "$1"; }

npm() {
  local words=()
  for word in "$@"; do [[ $word == -- || $word == --silent || $word == -s ]] || words+=("$word"); done
  case ${words[0]} in
    start) if [ ${#words[@]} -eq 1 ]; then coopmac solve; else coopmac "${words[@]:1}"; fi ;;
    test) has_script test ;;
    run) has_script "${words[1]}" ;;
    install | link) ;;
    *) return 1 ;;
  esac
}

pip() { [ "$1" = install ] && test -f "$CHECKOUT/${2%[*}/pyproject.toml"; }

npx() { [ "$1" = coopmac ] && "$@"; }

pnpm() {
  case $1 in
    install | publish) ;;
    exec) test -x "$CHECKOUT/node_modules/.bin/$2" ;;
    *) has_script "$1" ;;
  esac
}

# A clone is this folder again.
git() { [ "$1" != clone ] || ln -s . "${3:-coopmac}"; }

# Runs the tasks of a Slurm job array in turn: those of --array=2,4, or else all that the script names.
sbatch() {
  local script=${!#} tasks
  if [[ $1 == --array=* ]]; then tasks=$(tr , '\n' <<<"${1#*=}"); else tasks=$(seq "$(sed -n 's/^#SBATCH --array=1-//p' "$script")"); fi
  for task in $tasks; do
    SLURM_ARRAY_TASK_ID=$task SLURM_ARRAY_TASK_COUNT=$(wc -l <<<"$tasks") SLURM_CPUS_PER_TASK=1 bash -e "$script"
  done
}
