#!/usr/bin/env bash
# Usage: compare.sh SIGHTLINE_CLI
# Tests `sightline-cli compare`, and the JSON keys that only some methods have.
# shellcheck disable=SC2317 # run_tests calls the functions
source "$(dirname "$0")/tap.sh"
cli=$(realpath "$1")
cases=$(realpath "$(dirname "$0")/../edge-cases")
triangles=$cases/triangle-in-triangle.pol

test_table() {
    "$cli" compare "$cases/comb-5.pol" >table
    [[ $(awk 'NR > 1 && NR < 8 { print $2, $3, $4, $NF }' table | paste -sd,) == \
        'iterative 5 5 optimal,textbook 5 5 optimal,lp 5 5 optimal,ip 5 5 optimal,greedy 5 5 optimal,fisk 5 1 bounded' ]]
    grep -Eq '^ +5 \+.*F' table
}

test_json() {
    "$cli" compare "$triangles" --json --methods lp:none,ip:cuts=sc3,ec,lp:ec:both,greedy:A7 >runs
    [[ $(jq -r .run runs | paste -sd' ') == 'lp:none ip:cuts=sc3,ec lp:ec:both greedy:A7' ]]
    [[ $(jq -c .relaxation runs | paste -sd' ') == '1.5 2 2 null' ]]
    jq -se 'all(.bounds[-1][1:] == [.lower_bound, .upper_bound])' runs
    jq -se '.[3] | (.area_curve | length) == .upper_bound and .area_curve[-1] == 1' runs
    head -1 runs >answer.json
    "$cli" verify "$triangles" answer.json
    "$cli" compare "$triangles" --json --method lp --cuts none | jq -se 'map(.relaxation) == [1.5]'
}

test_chart() {
    for pair in svg:'<svg' png:IHDR pdf:%PDF; do
        "$cli" compare "$triangles" -o "chart.${pair%%:*}"
        grep -qaF "${pair#*:}" "chart.${pair%%:*}"
    done
}

test_time_limit_is_for_each_run() {
    "$cli" compare "$cases/irrational-guards.pol" --json --time-limit 0.1 --methods iterative,lp,ip |
        jq -se 'map(.status) == ["bounded", "bounded", "bounded"]'
}

test_terms() {
    echo 'POLYGON((0 0,8 0,8 6,0 6,0 0))' >hall.wkt
    "$cli" compare hall.wkt --range 4.99 --json 2>notes |
        jq -se 'map([.run, .upper_bound]) == [["iterative", 2]]'
    [[ $(grep -c 'left out: the method .* cannot take --range' notes) == 5 ]]
    expect 2 'lp cannot take --range' "$cli" compare hall.wkt --range 5 --methods iterative,lp
    "$cli" compare hall.wkt --range 2 --max-guards 1 >table
    grep -E 'iterative +1 +[01] +26\.1[0-9]*% .*partial' table
}

test_bad_usage() {
    expect 2 '“simplex”' "$cli" compare "$triangles" --methods lp,simplex
    expect 2 '“A7” is no option of the method lp' "$cli" compare "$triangles" --methods lp:A7
    expect 2 '“sc9”' "$cli" compare "$triangles" --methods lp:cuts=sc9
    expect 2 '“”' "$cli" compare "$triangles" --methods lp:,
    expect 2 'at most 26' "$cli" compare "$triangles" --methods "$(printf 'fisk,%.0s' {1..26})fisk"
    expect 2 '.svg' "$cli" compare "$triangles" -o chart.jpg
    expect 2 'missing.pol' "$cli" compare missing.pol
    expect 3 'chart.svg' "$cli" compare "$triangles" -o missing/chart.svg
}

run_tests
