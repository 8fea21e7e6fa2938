#!/usr/bin/env bash
# Usage: command.sh SIGHTLINE_CLI
# Tests the flags that say which floor is meant, and the doubts in the output.
# shellcheck disable=SC2317 # run_tests calls the functions
source "$(dirname "$0")/../figure/tap.sh"
cli=$(realpath "$1")
small=$(realpath "$(dirname "$0")/../plans/small")

area() {
    "$cli" info --json "$@" | jq -r .area
}

two_rooms() {
    echo 'MULTILINESTRING ((0 0, 100 0, 100 60, 0 60, 0 0), (30 0, 30 60))' >rooms.wkt
}

test_doubts() {
    two_rooms
    for command in info solve; do
        "$cli" "$command" --json rooms.wkt | jq -e '.doubts | map(.kind) == ["parts"]'
        "$cli" "$command" --json "$small/double-line-walls.dxf" | jq -e '.doubts == []'
    done
    "$cli" solve rooms.wkt >printed 2>&1
    tail -n 1 printed | grep -F 'doubt: The floor is in 2 separate parts.'
    option=$("$cli" info --json rooms.wkt | jq -r '.doubts[0].option')
    "$cli" info --json rooms.wkt "$option" | jq -e '.area == "4200" and .doubts == []'
}

test_every_command_takes_the_flags() {
    two_rooms
    "$cli" solve rooms.wkt --inside 10,10 -o answer.json
    "$cli" verify rooms.wkt answer.json --inside 10,10
    expect 1 rejected "$cli" verify rooms.wkt answer.json
    "$cli" convert rooms.wkt --inside 10,10 -o west.pol
    [[ $(area west.pol) == 1800 ]]
    "$cli" compare rooms.wkt --inside 10,10 --methods iterative --json | jq -e '.upper_bound == 1'
    "$cli" export rooms.wkt --inside 10,10 --inside=50,10 --wall-width 1 -o both.svg
}

test_levels() {
    expect 0 'Took level 0. The levels are 0, 1' "$cli" info "$small/two-levels.geojson"
    "$cli" info --json "$small/two-levels.geojson" --level 1 |
        jq -e '.area == "6000" and .level == "1" and .levels == ["0", "1"]'
    expect 2 'no level “7”; the levels are: 0, 1' "$cli" info "$small/two-levels.geojson" --level 7
}

test_widths() {
    expect 0 'Walls that are mere lines were made 0.1 wide' "$cli" info "$small/single-line-walls.dxf"
    [[ $(area "$small/single-line-walls.dxf" --wall-width 2) == 5800 ]]
    expect 0 'Closed 1 opening to the outside' "$cli" info "$small/double-line-open-door.dxf"
    expect 2 'enclose no floor' "$cli" info "$small/double-line-open-door.dxf" --door-width 8
    [[ $(area "$small/double-line-walls.dxf" --read-as outlines) == 1196 ]]
}

test_layers_without_rings() {
    "$cli" info --json "$small/single-line-walls.dxf" --select walls |
        jq -e '.layers[0] | .entities == 6 and .selected_entities == 6'
    [[ $(area "$small/rooms-beside-walls.svg" --select -doors) == 5760 ]]
}

test_bad_values() {
    two_rooms
    expect 2 '--inside takes a point such as 3,4.5, not “3”' "$cli" info rooms.wkt --inside 3
    expect 2 '--wall-width takes a length above 0, not “0”' "$cli" info rooms.wkt --wall-width 0
    expect 2 '--door-width takes a length above 0' "$cli" info rooms.wkt --door-width wide
    expect 2 '--read-as takes outlines or plan' "$cli" info rooms.wkt --read-as both
    expect 2 'cannot go with --read-as outlines' "$cli" info rooms.wkt --read-as outlines --wall-width 1
    expect 2 'no walls enclose the point -5,5' "$cli" info rooms.wkt --inside=-5,5
}

test_shared_plans() {
    local check=${SIGHTLINE_SHARED:-absent}/tools/check-floor
    [[ -x $check ]] && command -v python3 || return 77
    "$check" "$cli" | tee verdicts
    tail -n 1 verdicts | jq -e '.alone.right >= 10 and .guided.right >= 10'
}

run_tests
