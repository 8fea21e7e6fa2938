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

write_hall() {
    echo 'POLYGON((0 0,8 0,8 6,0 6,0 0))' >hall.wkt
    echo 'POLYGON((6 -1,9 -1,9 7,6 7,6 -1))' >zone.wkt
    printf 'x,y\n8,3\n' >old.csv
}

test_terms() {
    write_hall
    "$cli" export hall.wkt --range 4 --no-guards zone.wkt --installed old.csv --caption -o a.svg
    [[ $(layers_of a.svg) == gallery,visibility,no-guards,witnesses,installed,guards,caption ]]
    # The installed guard leaves the corners of a rectangle of 8 - sqrt(7) by 6, whose diagonal is 8.04.
    grep -q 'With 2 new guards' a.svg
    "$cli" export hall.wkt --ignore zone.wkt --layers ignored -o a.svg
    grep -q '<path class="ignored-zone"' a.svg
    expect 2 '--range' "$cli" export hall.wkt --range 0 -o a.svg
    expect 2 'cannot take --range' "$cli" export hall.wkt --range 4 --method lp -o a.svg
}

test_answer_brings_its_problem() {
    write_hall
    "$cli" solve hall.wkt --range 4.99 -o answer.json
    "$cli" export hall.wkt --answer answer.json --caption -o a.svg 2>notes
    [[ ! -s notes ]]
    grep -q 'range of 4.99' a.svg
    grep -q '>2 guards see the whole gallery' a.svg
    expect 0 'only its points' "$cli" export hall.wkt --answer answer.json --range 2 --caption -o a.svg
    grep -q '<path class="unseen"' a.svg
    [[ $(grep -c optimal a.svg) == 0 ]]
}

test_guard_list() {
    write_hall
    printf 'x,y\n2,2\n7,1\n' >own.csv
    "$cli" solve hall.wkt --installed own.csv -o own.sol
    "$cli" export hall.wkt --answer own.sol --range 1 --no-guards zone.wkt --installed old.csv -o list.csv
    diff - list.csv <<'END'
guard,x,y,exact,kind,seen_percent,alone_percent
g1,2,2,"(2, 2)",new,6.5450,6.5450
g2,7,1,"(7, 1)",misplaced,0.0000,0.0000
i1,8,3,"(8, 3)",installed,3.2725,3.2725
END
    expect 2 '--layers' "$cli" export hall.wkt --layers guards -o list.csv
}

test_report() {
    command -v pdftotext || return 77
    write_hall
    "$cli" export hall.wkt --range 4 --installed old.csv --report --title '<b> & 50%' -o a.pdf
    pdfinfo a.pdf | grep -E '^Page size:.*A4'
    pdftotext -layout a.pdf text
    grep -F '<b> & 50%' text
    grep -E 'i1 +8\.0+ +3\.0+ +installed' text
    grep -E 'g1 .* new' text
    grep -E '[0-9] units?' text
    expect 2 '--report writes PDF' "$cli" export hall.wkt --report -o a.svg

    { echo x,y && for i in {0..399}; do echo "$((i % 20 / 4)).$((i % 4 * 2)),$((i / 80)).$((i / 20 % 4 * 2))"; done; } >many.csv
    "$cli" export hall.wkt --installed many.csv --report -o b.pdf
    pdfinfo b.pdf | grep -E '^Pages: +1$'
    pdftotext -layout b.pdf text
    listed=$(grep -oE 'installed +[0-9]' text | wc -l)
    tr -s ' \n' ' ' <text | grep -F "Only the first $listed of 400 guards"
}

run_tests
