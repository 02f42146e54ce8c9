// The quick ways of everyday functions give what their rules say.
L := [5, 2, 8, 2]: F := map([3, 1, 2], float): F := zip(F, F, _plus):

select(L, x -> x > 2), select(L, (x, y) -> x <> y, 2), select([], x -> TRUE); // expect: [5, 8], [5, 8], []
select(F, x -> x >= 4), select(L, x -> UNKNOWN), select(L, x -> x = 2 or x = 8); // expect: [6.0, 4.0], [], [2, 8, 2]
select(L, (x, y, z) -> x = y + z, (3, 5)), select(["a", u], x -> x <> u); // expect: [8], ["a"]
select(L, x -> x); // error: Unable to evaluate to Boolean. [select]
split([1, 2, 3], x -> [UNKNOWN, x < 3, FALSE][x]); // expect: [[2], [3], [1]]
split(L, x -> x < u); // error: Unable to evaluate to Boolean. [_less]

sort(L), sort(F), sort([]), sort([1.5]), sort([2, 1.5, 1/3]); // expect: [2, 2, 5, 8], [2.0, 4.0, 6.0], [], [1.5], [1/3, 1.5, 2]
sort(L, (a, b) -> a > b), sort([13, 21, 3], (a, b) -> a mod 10 <= b mod 10); // expect: [8, 5, 2, 2], [21, 13, 3]
sortsBack := proc(n, gap, start) local i; begin
  bool(sort([start + gap*(7*i mod n) $ i = 1..n]) = [start + gap*i $ i = 0..n - 1])
end_proc:
sortsBack(23, 1, -9), sortsBack(100, 3, -50), sortsBack(1000, 1, -500); // expect: TRUE, TRUE, TRUE
sortsBack(1000, 4299266, -2^31), sortsBack(1000, 2^40, -2^45), sortsBack(1000, 0, 7); // expect: TRUE, TRUE, TRUE

subsop(L, 1 = u), subsop(L, 1 = 0, 4 = 1, 1 = 9); // expect: [u, 2, 8, 2], [9, 2, 8, 1]
subsop(L, 1 = null(), 2 = (u, v)), subsop([L], [1, 2] = 0); // expect: [u, v, 8, 2], [[5, 0, 8, 2]]
subsop(L, 1 = 0, 5 = 0); // error: Invalid argument. [subsop] [5, 2, 8, 2] has no operand 5.

[1].[].L, [1].[2].[3].[4], [1].[2].[3].[4].[5]; // expect: [1, 5, 2, 8, 2], [1, 2, 3, 4], [1, 2, 3, 4, 5]
bool([$ 1..30].[31].[$ 32..60] = [$ 1..60]), "a"."b"."c"; // expect: TRUE, "abc"
F := zip(F, F, _plus): contains(F, 8.0), contains(F, 8), contains(F, 12.0, 2); // expect: 3, 0, 0
revert(F), F.F, revert(L), revert([]); // expect: [8.0, 4.0, 12.0], [12.0, 4.0, 8.0, 12.0, 4.0, 8.0], [2, 8, 2, 5], []
contains([[1, 2], [], [1.0, 3], [1, 3]], [1, 3]), contains([[1], []], []); // expect: 4, 2

igcd(-12, 18), igcd(0, 0), isprime(-7), isprime(4294967291); // expect: 6, 0, FALSE, TRUE
powermod(-2, 3, 5), powermod(3, 0, 1), powermod(2, -1, 7), powermod(2, 52, 2^51 + 1); // expect: 2, 0, 4, 2251799813685247

// A result shares nothing that its argument's owner goes on to change.
proc() local A, results; begin
  A := [[1], [2]]: A[1][1] := 3:
  results := revert(A): A[1][1] := 4:
  results := results, select(A, x -> TRUE): A[1][1] := 5:
  results := results, subsop(A, 2 = 0): A[1][1] := 6:
  results := results, [].[].A: A[1][1] := 7:
  results := results, sort(A, (a, b) -> a[1] < b[1]): A[1][1] := 8:
  results, split(A, x -> if x = [8] then A[2][1] := 9; TRUE else FALSE end_if)
end_proc(); // expect: [[2], [3]], [[4], [2]], [[5], 0], [[6], [2]], [[2], [7]], [[[8]], [[2]], []]
