// A version gives up in the middle of a round, and the general code goes on from that statement.
doubling := proc(n) local i, x, count; begin
  x := 1; count := 0;
  for i from 1 to n do count := count + 1; x := 2*x; count := count + 1 end_for;
  x, count, i
end_proc:
doubling(64); // expect: 18446744073709551616, 128, 65

// The same inside a nest, after a store that must not be repeated.
nest := proc() local L, i, j, s; begin
  L := [0, 0, 0]; s := 0;
  for i from 1 to 3 do for j from 1 to 4 do L[i] := L[i] + 1; s := s + 4/j end_for end_for;
  L, s
end_proc:
nest(); // expect: [4, 4, 4], 25

// An error leaves the identifiers as the rounds before it did.
s := 0: t := 0.5:
for i from 1 to 2000 do s := s + 1; t := t + 1; u := 1/(1000 - i) + 0.0 end_for; // error: Division by zero
i, s, t; // expect: 1000, 1000, 1000.5
delete i, s, t, u:

// The value of a loop is that of its last statement, across slices too.
x := 0.0: for i from 1 to 5000 do x := x + 0.5 end_for; // expect: 2500.0
for i from 1 to 0 do x := 1 end_for;
while x > 2000 do x := x - 1; if x < 2400 then break end_if; i := 7 end_while: x; // expect: 2399.0
delete i, x:

// A sum that starts from the integer 0 stays an integer until it meets a float.
total := proc(L) local s, a; begin s := 0; for a in L do s := s + a end_for; s end_proc:
total([]), total([1, 2]), total([1.5, 2]), total([1.5, 2.5]), total([1, 2]), total([1/2, 1]); // expect: 0, 3, 3.5, 4.0, 3, 3/2

// A callee sees the identifiers of the loop that calls it.
scaled := k -> k*factor1:
s := 0: factor1 := 0.0: for i from 1 to 10 do factor1 := factor1 + 1; s := s + scaled(i) end_for: s; // expect: 385.0
delete i, s:

// A quick body honours MAXDEPTH, and an assigned result.
down := n -> (if n = 0 then 0 else 1 + down(n - 1) end_if):
down(10), down(10), down(499); // expect: 10, 10, 499
down(500); // error: Recursive definition
down(5) := 100:
down(10), down(10), down(10); // expect: 105, 105, 105

// It changes copies only.
marked := proc(board, k) begin board[k][k] := 1; board[1][1] + board[2][2] end_proc:
board := [[0, 0], [0, 0]]:
[marked(board, k) $ k in [1, 2, 1, 2, 1]], board; // expect: [1, 1, 1, 1, 1], [[0, 0], [0, 0]]

// It remembers what the general code would, and no more.
steps := proc(n) option remember; begin if n <= 0 then 0 else steps(n - 1) + 1 end_if end_proc:
steps(20), steps(-3), steps(2, 7), nops(op(steps, 5)); // expect: 20, 0, 2, 23
paths := proc(a, b, c) option remember; begin
  if min(a, b, c) < 0 then 0 elif a + b + c = 0 then 1 else paths(a - 1, b, c) + paths(a, b - 1, c) + paths(a, b, c - 1) end_if
end_proc:
bool(paths(20, 20, 20) = 60!/20!^3); // expect: TRUE

// An inlined function meets the same items as a called one.
halves := L -> map(L, z -> z/2):
evens := L -> select(L, z -> z mod 2 = 0):
halves([2, 4]), halves([2, 4]), halves([1, 3.0]), halves([y]), halves([]); // expect: [1, 2], [1, 2], [1/2, 1.5], [y/2], []
evens([1, 2]), evens([4, 6]), evens([1, 2, 3, 4]), evens([1]); // expect: [2], [4, 6], [2, 4], []

// A list of floats is a list like any other.
ramp := proc(n) local L, M, i; begin
  L := [0.5*i $ i = 1..n]; M := L;
  for i from 1 to n do L[i] := L[i]*2 end_for;
  L[2] := y; M := append(M, 7);
  L, M, bool(M[1..2] = [0.5, 1.0])
end_proc:
ramp(3); // expect: [1.0, y, 3.0], [0.5, 1.0, 1.5, 7], TRUE

// The type of a setting is that of its value.
kind := () -> [type(DIGITS), type(LEVEL)]:
kind(), kind(), kind(); // expect: [DOM_INT, DOM_INT], [DOM_INT, DOM_INT], [DOM_INT, DOM_INT]
