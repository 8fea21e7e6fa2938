room.pol
2 0/1 0/1 6/1 5/1
