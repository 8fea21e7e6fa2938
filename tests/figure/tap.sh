# shellcheck shell=bash
# Runs each function named test_* in an empty folder of its own, and reports in TAP.

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Usage: expect STATUS TEXT COMMAND... The command must exit so and print the text.
expect() {
    local wanted=$1 text=$2 status=0
    shift 2
    "$@" >printed 2>&1 || status=$?
    cat printed
    ((status == wanted)) && grep -qF -- "$text" printed
}

run_tests() {
    local name number=0 status
    for name in $(compgen -A function test_); do
        number=$((number + 1))
        mkdir "$scratch/$name"
        (
            set -euxo pipefail
            cd "$scratch/$name"
            "$name"
        ) >"$scratch/log" 2>&1
        status=$?
        case $status in
        0) echo "ok $number $name" ;;
        77) echo "ok $number $name # SKIP" ;;
        *) echo "not ok $number $name" && tail -n 20 "$scratch/log" | sed 's/^/# /' ;;
        esac
    done
    echo "1..$number"
}
