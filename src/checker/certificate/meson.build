certificate_sources = files('certificate.c', 'inequalities.c', 'lines.c', 'seats.c')
