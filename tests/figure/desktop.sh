#!/usr/bin/env bash
# Usage: desktop.sh SIGHTLINE_CLI DESKTOP_FILE METAINFO_FILE MIME_FILE
# Validates what the desktop reads, and the translations. Untranslated messages are no failure.
# shellcheck disable=SC2317 # run_tests calls the functions
source "$(dirname "$0")/tap.sh"
root=$(realpath "$(dirname "$0")/../..")
cli=$(realpath "$1")
desktop=$(realpath "$2")
metainfo=$(realpath "$3")
mime=$(realpath "$4")

test_desktop_file() {
    [[ -z $(desktop-file-validate "$desktop" 2>&1) ]]
    [[ -f $root/icons/scalable/apps/$(sed -n 's/^Icon=//p' "$desktop").svg ]]
}

test_metainfo() {
    # The project has no home page. AppStream 1 asks for one, and older ones refuse the override.
    local override=(--override url-homepage-missing=info)
    [[ $(appstreamcli --version) != *'version: 0.'* ]] || override=()
    appstreamcli validate --no-net "${override[@]}" "$metainfo"
    grep -qF ">$(basename "$desktop")</launchable>" "$metainfo"
}

test_mime_types() {
    mkdir -p mime/packages
    cp "$mime" mime/packages
    XDG_DATA_DIRS=$PWD update-mime-database mime
    grep -qxF 'application/x-sightline:*.sightline' mime/globs
    diff mime/types <(sed -n 's/^MimeType=//p' "$desktop" | tr ';' '\n' | grep . | sort)
}

test_icons_render() {
    for icon in "$root"/icons/*/*/*.svg; do
        rsvg-convert "$icon" >icon.png
        grep -qF ">${icon#"$root"/icons/}<" "$root/icons/icons.gresource.xml"
    done
}

test_catalogues() {
    while read -r language; do
        msgfmt --check --output-file=/dev/null "$root/po/$language.po"
        grep -q 'Model-translated' "$root/po/$language.po"
    done <"$root/po/LINGUAS"
}

# Newer C libraries ignore LANGUAGE in the C.UTF-8 locale, which is the only one sure to exist.
test_program_finds_translations() {
    local room=$root/data/examples/comb.sightline
    mkdir -p de/LC_MESSAGES
    msgfmt --output-file=de/LC_MESSAGES/probe.mo "$root/po/de.po"
    [[ $(LANGUAGE=de TEXTDOMAINDIR=$PWD gettext probe Guards) != Guards ]] || return 77
    expect 0 '5 Wächter sehen' env LANGUAGE=de "$cli" export "$room" --caption --format svg -o -
    expect 0 '5 guardas veem' env LANGUAGE=pt_BR "$cli" export "$room" --caption --format svg -o -
}

run_tests
