#!/usr/bin/env bash
# Usage: command.sh SIGHTLINE_CLI
# sightline-cli generate as its users meet it. Speaks TAP.
set -uo pipefail

cli=$1
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cases=0

# Usage: expect NAME STATUS PATTERN COMMAND...
expect() {
    local output verdict=ok
    output=$("${@:4}" 2>&1)
    [[ $? == "$2" && $output =~ $3 ]] || verdict="not ok"
    echo "$verdict $((++cases)) $1"
    [[ $verdict == ok ]] || echo "$output" >&2
}

piped_to() {
    "$cli" generate "${@:2}" -o - | "$cli" "$1" - --json
}

saved_as() {
    "$cli" generate "${@:2}" -o "$scratch/$1" && "$cli" info "$scratch/$1" --json
}

compare_seeds() {
    cmp <("$cli" generate simple --vertices 30 "$1" -o -) \
        <("$cli" generate simple --vertices 30 -o -)
}

expect "usual holes" 0 '"holes": 6, "vertices": 60,' piped_to info simple-holes --vertices 60
expect "given holes" 0 '"holes": 2, "vertices": 60,' saved_as a.wkt ortho-holes --vertices 60 --holes 2
expect "given format" 0 '"vertices": 20,' saved_as plan koch --vertices 23 --format sightline
expect "a comb needs n/3 guards" 0 '"lower_bound": 9, "upper_bound": 9' piped_to solve comb --vertices 27
expect "the seed is 0 by default" 0 '^$' compare_seeds --seed=0
expect "seeds differ" 1 differ compare_seeds --seed=4294967295
expect "help lists the classes" 0 'ortho-holes' "$cli" generate --help
expect "unknown class" 2 '“round”.*spike' "$cli" generate round --vertices 9 -o -
expect "no size" 2 '--vertices' "$cli" generate simple -o -
expect "bad number" 2 '--vertices.*many' "$cli" generate simple --vertices many -o -
expect "too many holes" 2 'from 0 to 2' "$cli" generate simple-holes --vertices 9 --holes 3 -o -
expect "unwritable file" 3 'absent' "$cli" generate simple --vertices 9 -o "$scratch/absent/a.pol"
echo "1..$cases"
