* SYNTAX TEST "source.mps"
NAME  brewery
* <---- keyword.control.mps
*     ^^^^^^^ string.unquoted.mps
ROWS
* <---- keyword.control.mps
 N  cost
*^ storage.type.mps
*   ^^^^ variable.other.mps
COLUMNS
* <------- keyword.control.mps
    N  2a  -1.5D+2
*   ^ variable.other.mps
*      ^^ variable.other.mps
*          ^^^^^^^ constant.numeric.mps
BOUNDS
 UP RHS  x  4
*^^ storage.type.mps
*   ^^^ variable.other.mps
ENDATA
* <------ keyword.control.mps
