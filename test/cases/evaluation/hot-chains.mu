// A chain that has been read often gives what a first reading gives, whatever changes then.
a := b: b := c + 2: c := d + e: d := e^2:
heat := proc(x) local i; begin e := x; for i from 1 to 70 do level(a) end_for end_proc:

heat(3): a, level(a), eval(a); // expect: 14, 14, 14
level(a, 5), level(a, 4), level(a, 1), level(a, 0); // expect: 14, e^2 + 5, b, a
(() -> [a, level(a)])(); // expect: [b, 14]
level(a, -1); // error: at least 0
level(a, 5, 1); // error: Expected 1 to 2, but got 3.
LEVEL := 3: a; // expect: d + e + 2
delete LEVEL: MAXLEVEL := 5: level(a, 9); // error: Recursive definition
delete MAXLEVEL:

// The end becomes another kind of value.
heat(3): e := 2^30: a; // expect: 1152921505680588802
heat(3): e := 1/2: a; // expect: 11/4
heat(3): e := 0.5: a; // expect: 2.75
heat(0.5): e := 3: a; // expect: 14
heat(0.5): e := 0.0: a; // expect: 2.0
heat(0.5): e := 1e200: a; // expect: 1.0e400
heat(0.5): DIGITS := 30: e := 1.0/3: a; // expect: 2.44444444444444444444444444444
delete DIGITS:
heat(3): e := z: a; // expect: z^2 + z + 2
heat(3): delete e: a; // expect: e^2 + e + 2

// A link changes.
heat(3): d := hold(2^e): a; // expect: 13
heat(3): e := -1: a; // expect: 3/2
heat(3): d := 5: a; // expect: 10
heat(3): a := hold(-2*e): level(a); // expect: -6
a := hold(e*b*d): heat(3): d := -5: e := 0: a; // expect: 0
heat(3): unprotect(_mult): _mult := () -> 7: level(a), a; // expect: 7, 7
