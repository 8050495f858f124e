#!/usr/bin/env bash
# run_test.sh NAME [USED...] -- COMMAND...: runs a test, and tells CTest if any of it was skipped.
# The whole test is skipped if something that it uses is missing (have.sh). A cmocka test can also
# skip single cases (skip_without, in shell.h). A failure is never hidden by a skip.
#   SPHBARY_SKIP_LOG      a file that gets a line for each skip
#   SPHBARY_FORBID_SKIPS  if set, a skip is a failure
set -euo pipefail
name=$1
shift

end_as_skipped() {
    tee -a "${SPHBARY_SKIP_LOG:-/dev/null}" <<<"$1"
    if [ -z "${SPHBARY_FORBID_SKIPS:-}" ]; then exit 77; fi # SKIP_RETURN_CODE in add_test.cmake
    echo "SPHBARY_FORBID_SKIPS is set, so a skip is a failure"
    exit 1
}

while [ "$1" != -- ]; do
    bash "${0%/*}/have.sh" "$1" || end_as_skipped "skipped $name: no $1"
    shift
done
shift

output=$(mktemp)
trap 'rm -f "$output"' EXIT
status=0
"$@" 2>&1 | tee "$output" || status=$?
if [ $status != 0 ]; then exit $((status == 77 ? 1 : status)); fi

# cmocka names a skipped case after skip_without has said what is missing, and again in its summary.
skips=$(awk -v test="$name" '
    /^missing: / { reason = ": no " $2 }
    /^\[  SKIPPED \] [A-Za-z0-9_]+$/ && !seen[$4]++ { print "skipped " test ", " $4 reason; reason = "" }
' "$output")
if [ -n "$skips" ]; then end_as_skipped "$skips"; fi
