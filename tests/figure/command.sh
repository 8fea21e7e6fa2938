#!/usr/bin/env bash
# Usage: command.sh SIGHTLINE_CLI
# Tests `sightline-cli export`.
# shellcheck disable=SC2317 # run_tests calls the functions
source "$(dirname "$0")/tap.sh"
cli=$(realpath "$1")
room=$(realpath "$(dirname "$0")/../../data/examples/first-steps.sightline")

layers_of() {
    sed -n 's/^<g id="\([a-z-]*\)".*/\1/p' "$1" | paste -sd,
}

test_answer() {
    "$cli" export "$room" -o a.svg
    [[ $(layers_of a.svg) == gallery,visibility,witnesses,guards ]]
    [[ $(grep -c '<circle class="guard"' a.svg) == 3 ]]
    "$cli" export - -o - --format svg <"$room" | cmp - a.svg
}

test_each_format() {
    for pair in svg:'<svg' PNG:IHDR pdf:%PDF ipe:'<ipe ' tex:tikzpicture; do
        "$cli" export "$room" -o "a.${pair%%:*}"
        grep -qaF "${pair#*:}" "a.${pair%%:*}"
    done
}

test_flags() {
    "$cli" export "$room" -o a.svg --step 6 --layers unseen,guards --width 333 --transparent \
        --greyscale --legend --title 'Ä & <b>' --view=-9,-1,3,4
    [[ $(layers_of a.svg) == gallery,unseen,guards,legend,caption ]]
    grep -q 'width="333"' a.svg
    grep -q '<path class="unseen"' a.svg
    grep -q 'clip-path' a.svg
    grep -qF '>Ä &amp; &lt;b&gt; — ' a.svg
    grep -qF '.guard { fill: #000000' a.svg
    [[ $(grep -c 'class="paper"' a.svg) == 0 ]]
}

test_all_steps() {
    "$cli" export "$room" -o step.svg --all-steps
    local files=(step-*.svg)
    "$cli" export "$room" -o one.svg --step 6
    cmp one.svg step-06.svg
    expect 2 "ends with step ${#files[@]}" "$cli" export "$room" -o one.svg --step 999
    "$cli" export "$room" -o slides.pdf --all-steps
    [[ $(pdfinfo slides.pdf | sed -n 's/^Pages: *//p') == "${#files[@]}" ]]
}

test_proof() {
    "$cli" export "${room%/*}/comb.sightline" --layers proof --caption -o a.svg
    [[ $(layers_of a.svg) == gallery,proof,caption ]]
    [[ $(grep -c '<path class="proof-view-' a.svg) == 5 ]]
    for format in ipe tex html; do
        "$cli" export "$room" --layers proof -o "a.$format"
        grep -q proof-view-3 "a.$format"
    done
    "$cli" solve "$room" --explain --json >a.json
    jq -e '.proof_is_minimal and ([.proof_groups[].guards] | add) == .lower_bound' a.json
    jq '.witnesses = .proof' a.json >whole.json
    "$cli" verify "$room" whole.json
    jq '.witnesses = .proof[1:]' a.json >less.json
    expect 1 '' "$cli" verify "$room" less.json
}

test_highlights() {
    local museum=${room%/*}/museum.sightline
    "$cli" export "$museum" --highlights -o slides.pdf
    "$cli" export "$museum" --highlights --format html -o - >lesson.html
    local count
    count=$(grep -c '<section' lesson.html)
    ((count <= 25 && $(stat -c %s lesson.html) < 2000000))
    [[ $(pdfinfo slides.pdf | sed -n 's/^Pages: *//p') == "$count" ]]
    pdftotext slides.pdf slides.txt
    grep -q 'Passed over' slides.txt
    grep -q 'Why not fewer' slides.txt
    "$cli" export "$room" --all-steps -o all.html
    expect 2 "ends with step $(($(grep -c '<section' all.html) - 1))" \
        "$cli" export "$room" -o one.svg --step 999
}

test_stored_answer() {
    "$cli" solve "$room" -o good.json
    "$cli" export "$room" --answer good.json --caption -o good.svg
    grep -q 'optimal' good.svg
    jq '.guards |= .[1:] | .upper_bound = 2 | .lower_bound = 2' good.json >bad.json
    expect 0 'does not hold' "$cli" export "$room" --answer bad.json --caption -o bad.svg
    grep -q '<path class="unseen"' bad.svg
    [[ $(grep -c 'optimal' bad.svg) == 0 ]]
}

test_bad_usage() {
    expect 2 '-o' "$cli" export "$room"
    expect 2 'svg, png, pdf, ipe, tex' "$cli" export "$room" -o a.jpg
    expect 2 '“gards”' "$cli" export "$room" -o a.svg --layers gards
    expect 2 '--width' "$cli" export "$room" -o a.svg --width 0
    expect 2 '--step' "$cli" export "$room" -o a.svg --step 1 --all-steps
    expect 2 '--view' "$cli" export "$room" -o a.svg --view 1,2,3
    expect 2 'too large' "$cli" export "$room" -o a.png --width 16000 --dpi 600
    expect 2 'missing.pol' "$cli" export missing.pol -o a.svg
    expect 3 'a.svg' "$cli" export "$room" -o missing/a.svg
    [[ $(ls) == printed ]]
}

test_solving_loads_no_cairo() {
    ldd "$cli" >libraries
    grep -q libc.so libraries
    [[ $(grep -c -e cairo -e pango libraries) == 0 ]]
}

run_tests
