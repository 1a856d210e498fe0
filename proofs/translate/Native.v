(** The types and functions that become native. Every directive here is trusted: it gives a name
    that languages.py or data.py spells in Python and JavaScript. Probe.v tests each one. *)

From Coq Require Export Extraction List ZArith.
From Envy Require Export Maps.

Extraction Language JSON.

Extract Inductive bool => "bool" ["Bool.true" "Bool.false"].
Extract Inductive sumbool => "sumbool" ["Bool.left" "Bool.right"].
Extract Inductive nat => "nat" ["Nat.O" "Nat.S"].
Extract Inductive positive => "positive" ["Pos.xI" "Pos.xO" "Pos.xH"].
Extract Inductive N => "N" ["N.zero" "N.pos"].
Extract Inductive Z => "Z" ["Z.zero" "Z.pos" "Z.neg"].

Extract Inlined Constant negb => "Bool.negb".

Extract Inlined Constant Nat.add => "Nat.add".
Extract Inlined Constant Nat.mul => "Nat.mul".
Extract Inlined Constant Nat.leb => "Nat.leb".
Extract Inlined Constant Nat.ltb => "Nat.ltb".
Extract Inlined Constant Nat.eqb => "Nat.eqb".
Extract Inlined Constant Nat.eq_dec => "Nat.eq_dec".
Extract Inlined Constant Nat.compare => "Nat.compare".
Extract Inlined Constant Nat.max => "Nat.max".
Extract Inlined Constant Nat.min => "Nat.min".
Extract Inlined Constant Nat.sub => "Nat.sub".

Extract Inlined Constant Pos.add => "Pos.add".
Extract Inlined Constant Pos.mul => "Pos.mul".
Extract Inlined Constant Pos.leb => "Pos.leb".
Extract Inlined Constant Pos.ltb => "Pos.ltb".
Extract Inlined Constant Pos.eqb => "Pos.eqb".
Extract Inlined Constant Pos.eq_dec => "Pos.eq_dec".
Extract Inlined Constant Pos.compare => "Pos.compare".
Extract Inlined Constant Pos.max => "Pos.max".
Extract Inlined Constant Pos.min => "Pos.min".
Extract Inlined Constant Pos.to_nat => "Pos.to_nat".

Extract Inlined Constant Z.add => "Z.add".
Extract Inlined Constant Z.mul => "Z.mul".
Extract Inlined Constant Z.leb => "Z.leb".
Extract Inlined Constant Z.ltb => "Z.ltb".
Extract Inlined Constant Z.eqb => "Z.eqb".
Extract Inlined Constant Z.eq_dec => "Z.eq_dec".
Extract Inlined Constant Z.compare => "Z.compare".
Extract Inlined Constant Z.max => "Z.max".
Extract Inlined Constant Z.min => "Z.min".
Extract Inlined Constant Z.sub => "Z.sub".
Extract Inlined Constant Z.opp => "Z.opp".
Extract Inlined Constant Z.abs => "Z.abs".
Extract Inlined Constant Z.div => "Z.div".
Extract Inlined Constant Z.modulo => "Z.modulo".
Extract Inlined Constant Z.gcd => "Z.gcd".
Extract Inlined Constant Z.pow => "Z.pow".
Extract Inlined Constant Z.log2 => "Z.log2".
Extract Inlined Constant Z.of_nat => "Z.of_nat".
Extract Inlined Constant Z.to_nat => "Z.to_nat".

Extract Inlined Constant cached => "Maps.cached".
Extract Inlined Constant lookup => "Maps.lookup".

(** Coq's own inliner gives each use of these a loop of its own, with no closure to call. *)
Extraction Inline fst snd map flat_map filter forallb existsb fold_left fold_right sum.
