certificate_sources = []
