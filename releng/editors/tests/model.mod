# SYNTAX TEST "source.mathprog"
set T := 1..n by 2; # months
# <--- storage.type.mathprog
#   ^ entity.name.type.mathprog
#        ^ constant.numeric.mathprog
#         ^^ keyword.operator.mathprog
#           ^ variable.other.mathprog
#             ^^ keyword.other.operator.mathprog
#                   ^^^^^^^^ comment.line.number-sign.mathprog
param größe2 'it''s # one' integer, default 1.5e-3;
#     ^^^^^^ entity.name.type.mathprog
#            ^^^^^^^^^^^^^ string.quoted.single.mathprog
#                          ^^^^^^^ storage.modifier.mathprog
#                                           ^^^^^^ constant.numeric.mathprog
s.t. cap: sum{t in T} x1[t] <= max(summer, 2) + y.ub;
# <---- storage.type.mathprog
#    ^^^ entity.name.function.mathprog
#         ^^^ keyword.other.iterated.mathprog
#                     ^^ variable.other.mathprog
#                              ^^^ support.function.mathprog
#                                  ^^^^^^ variable.other.mathprog
#                                                ^^^ keyword.other.suffix.mathprog
subject to /* why
# <---------- storage.type.mathprog
#          ^^^^^^ comment.block.mathprog
  var */ solve;
# ^^^^^^ comment.block.mathprog
#        ^^^^^ keyword.control.mathprog
data;
# <---- keyword.control.mathprog
param p := a-1 -2 in 3x .;
#          ^^^ variable.other.enummember.mathprog
#              ^^ constant.numeric.mathprog
#                 ^^ variable.other.enummember.mathprog
#                    ^^ variable.other.enummember.mathprog
#                       ^ keyword.operator.mathprog
end;
# <--- keyword.control.mathprog
  var x;
# ^^^^^^ comment.block.ignored.mathprog
