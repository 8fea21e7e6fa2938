# The catalogues of the languages in LINGUAS. `po/update` brings them up to date with the source.
catalogues = import('i18n').gettext('sightline')[0]
