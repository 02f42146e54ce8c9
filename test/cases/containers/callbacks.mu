// A closure that only map and its kin call leaves a borrowed argument with its owner. Any other sees a lasting value.
seenLater := proc(keep) local L; begin
  L := [1, 2]: L[1] := 3:
  keep(L): L[1] := 4:
  kept(1), L
end_proc:

// It only reads, or changes its own copy.
proc() local L, i, total, spoil; begin
  total := A -> _plus(op(map([1, 2], k -> A[k])), op(zip([1], [2], (j, k) -> A[j]*A[k]))):
  spoil := A -> map([1], proc(k) begin A[k] := 0; A end_proc):
  L := [1, 2]:
  for i from 1 to 3 do L[1] := total(L); spoil(L) end_for:
  L
end_proc(); // expect: [53, 2]

// It returns the container, or a closure.
seenLater(proc(A) begin kept := op(map([1], k -> A)) end_proc); // expect: [3, 2], [4, 2]
seenLater(proc(A) begin kept := op(map([1], k -> (j -> A[j]))) end_proc); // expect: 3, [4, 2]
seenLater(proc(A) begin select([1], proc(k) begin kept := j -> A[j]; TRUE end_proc) end_proc); // expect: 3, [4, 2]
seenLater(proc(A) begin kept := map(1, i -> map(1, k -> (j -> A[j]))) end_proc); // expect: 3, [4, 2]

// It is not the callback after all.
second := (x, y) -> y:
seenLater(proc(A) begin kept := op(map([1], second, j -> A[j])) end_proc); // expect: 3, [4, 2]
seenLater(proc(A) begin kept := op(zip(([1], []), second, j -> A[j])) end_proc); // expect: 3, [4, 2]
Keeper := newDomain("Keeper"): Keeper::map := second:
seenLater(proc(A) begin kept := map(new(Keeper), j -> A[j]) end_proc); // expect: 3, [4, 2]
unprotect(select): select := second:
seenLater(proc(A) begin kept := select([1], j -> A[j]) end_proc); // expect: 3, [4, 2]
