(** Extraction to OCaml. Every directive here, and in the two libraries loaded here, is trusted.
    All quantities are Zarith integers. A [nat] only ever numbers or counts things that are in
    memory, so it fits a machine integer. *)

From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlZBigInt.
From Envy Require Import Verify.

Extract Constant Z.gcd => "Big_int_Z.gcd_big_int".
Extract Constant Z.leb => "Big_int_Z.le_big_int".
Extract Constant Z.ltb => "Big_int_Z.lt_big_int".
Extract Constant Z.pow => "fun a n ->
  if Big_int_Z.sign_big_int n < 0 then Big_int_Z.zero_big_int
  else Big_int_Z.power_big_int_positive_big_int a n".
Extract Constant Z.log2 => "fun n -> Z.of_int (if Z.sign n > 0 then Z.log2 n else 0)".
Extract Constant Z.of_nat => "Big_int_Z.big_int_of_int".
Extract Constant Z.to_nat => "fun n -> Stdlib.max 0 (Big_int_Z.int_of_big_int n)".

Extract Inductive nat => "int" ["0" "Stdlib.succ"]
  "(fun zero next n -> if n = 0 then zero () else next (n - 1))".
Extract Inlined Constant Nat.eqb => "Stdlib.Int.equal".
Extract Inlined Constant Nat.ltb => "(fun (a : int) b -> a < b)".
Extract Inlined Constant Nat.leb => "(fun (a : int) b -> a <= b)".
Extract Inlined Constant Init.Nat.add => "Stdlib.Int.add".
Extract Inlined Constant Init.Nat.sub => "(fun a b -> Stdlib.Int.max 0 (a - b))".

Extract Constant cached => "fun f ->
  let known = Hashtbl.create 16 in
  fun key -> match Hashtbl.find_opt known key with
    | Some result -> result
    | None -> let result = f key in Hashtbl.add known key result; result".
Extract Constant lookup => "fun default entries ->
  let table = Hashtbl.create 16 in
  Stdlib.List.iter (fun (key, a) -> Hashtbl.replace table key a) (Stdlib.List.rev entries);
  fun key -> Option.value (Hashtbl.find_opt table key) ~default".

Extraction "proved.ml" verify instance_flaw integer_of tighter.
