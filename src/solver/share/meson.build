share_sources = []
