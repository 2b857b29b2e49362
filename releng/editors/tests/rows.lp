\ SYNTAX TEST "source.cplex-lp"
Maximize
\ <-------- keyword.control.lp
  gain: 2x[a,b-1] + inflow \ why
\ ^^^^ entity.name.function.lp
\       ^ constant.numeric.lp
\        ^^^^^^^^ variable.other.lp
\                   ^^^^^^ variable.other.lp
\                          ^^^^^ comment.line.backslash.lp
Subject To
\ <---------- keyword.control.lp
  end >= -inf
\ ^^^ variable.other.lp
\         ^^^ constant.numeric.lp
  y free
\   ^^^^ storage.modifier.lp
