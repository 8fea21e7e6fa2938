triangle-in-triangle.pol
2 10/1 6/1 14/1 6/1
