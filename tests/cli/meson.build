# Tests of the program.
