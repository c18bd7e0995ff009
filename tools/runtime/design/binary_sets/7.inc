// uhs solve path -w 7 --from-scratch --format integers -o FILE
0, 17, 37, 64, 65, 66, 67, 73, 81, 83, 85, 98, 99, 101, 102, 103, 107, 109, 119, 127
