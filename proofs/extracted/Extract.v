(** Extraction to OCaml. Every directive here, and in the two libraries loaded here, is trusted.
    All quantities are Zarith integers. A [nat] only ever numbers or counts things that are in
    memory, so it fits a machine integer. *)

From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlZBigInt.
From Envy Require Import Checker.

Extract Constant Z.gcd => "Big_int_Z.gcd_big_int".

Extract Inductive nat => "int" ["0" "Stdlib.succ"]
  "(fun zero next n -> if n = 0 then zero () else next (n - 1))".
Extract Inlined Constant Nat.eqb => "Stdlib.Int.equal".
Extract Inlined Constant Nat.ltb => "(fun (a : int) b -> a < b)".
Extract Constant Nat.compare => "fun (a : int) b -> if a < b then Lt else if a = b then Eq else Gt".

Set Warnings "-extraction-opaque-accessed".
Extraction "proved.ml" check tighten.
