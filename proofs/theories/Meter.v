(** The measures of "Limits on a proof" in docs/formats.md. They only ever refuse a proof, so no
    theorem depends on them. *)

From Envy Require Export Answer Rows.

Definition one_word : Z := 2 ^ 256.

Definition length_of (n : Z) : Z :=
  let m := Z.abs n in if m <? one_word then 1 else Z.log2 m / 256 + 1.

(** The sum of the lengths of some numbers, and the greatest. *)
Fixpoint measure (t : form) (weight longest : Z) : Z * Z :=
  match t with
  | [] => (weight, longest)
  | (_, c) :: rest =>
      if Z.abs c <? one_word then measure rest (weight + 1) longest
      else let k := length_of c in measure rest (weight + k) (Z.max longest k)
  end.

Definition longest_number : Z := 4000.

Record quota := { variable_count : Z; most_weight : Z; most_work : Z }.

Definition pairs_in (s : step) : Z :=
  match s with Derive rows _ _ | Close rows => Z.of_nat (length rows) | _ => 0 end.

Definition quota_of (P : instance) (steps : list step) : quota :=
  let n := Z.of_nat (agent_count P) * Z.of_nat (good_count P) in
  let v := Z.min n 1000000 in
  let p := fold_left (fun p s => p + 1 + pairs_in s) steps 0 in
  {| variable_count := n; most_weight := 4000000 + 20 * v + 20 * p;
     most_work := 40000000 + 100 * v + 1000 * p |}.

(** A result with the work that may still be done, or the fault of the step of a given number. *)
Inductive metered (A : Type) := Done (result : A) (spare : Z) | Stop (why : Z -> fault).
Arguments Done {A}.
Arguments Stop {A}.

Notation "'let!' a , spare := e 'in' rest" :=
  (match e with Done a spare => rest | Stop why => Stop why end)
  (at level 200, a pattern, spare name, only parsing).
