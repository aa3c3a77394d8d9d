"""Prints cvc5's answers to an SMT-LIB file, as its command-line program would, given milliseconds for each."""

import sys

import cvc5

solver = cvc5.Solver(cvc5.TermManager())
solver.setOption("tlimit-per", sys.argv[2])
parser = cvc5.InputParser(solver)
parser.setFileInput(cvc5.InputLanguage.SMT_LIB_2_6, sys.argv[1])
while not (command := parser.nextCommand()).isNull():
    print(command.invoke(solver, parser.getSymbolManager()), end="")
