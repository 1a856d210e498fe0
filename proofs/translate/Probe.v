(** A test of the translator. Coq evaluates [computed] itself, and probe.py fails unless its
    translations to Python and JavaScript give the same numbers. *)

From Translate Require Import Native.
Import ListNotations.
Open Scope Z_scope.

Definition bit (b : bool) : Z := if b then 1 else 0.
Definition decided {A B} (d : {A} + {B}) : Z := if d then 1 else 0.
Definition sign (c : comparison) : Z := match c with Lt => -1 | Eq => 0 | Gt => 1 end.
Definition pairs {A} (f : A -> A -> list Z) (l : list A) : list Z :=
  flat_map (fun a => flat_map (f a) l) l.

(** * Primitives and numerals *)

Definition positives : list positive :=
  [1; 2; 3; 6; 7; 4294967295; 4294967296; 9007199254740993; 55340232221128654848;
   1020847100762815390390123822295304634365]%positive.
Definition integers : list Z := 0 :: map Zpos positives ++ map Zneg positives.
Definition small : list Z := [-3; -1; 0; 1; 2; 10; 70].

Definition on_integers (a b : Z) : list Z :=
  [a + b; a - b; a * b; a / b; a mod b; Z.gcd a b; Z.max a b; Z.min a b; sign (a ?= b);
   bit (a <=? b); bit (a <? b); bit (negb (a =? b)); decided (Z.eq_dec a b)].

Definition on_positives (a b : positive) : list Z :=
  map Zpos [a + b; a * b; Pos.max a b; Pos.min a b]%positive
  ++ [sign (a ?= b); bit (a <=? b); bit (a <? b); bit (a =? b); decided (Pos.eq_dec a b)]%positive.

Definition on_naturals (a b : nat) : list Z :=
  map Z.of_nat [Nat.add a b; Nat.sub a b; Nat.mul a b; Nat.max a b; Nat.min a b; Nat.pred a; S a]
  ++ [sign (a ?= b); bit (a <=? b); bit (a <? b); bit (a =? b); decided (Nat.eq_dec a b)]%nat.

(** These are no primitives, so they take numerals apart and build them bit by bit. *)
Definition by_bits (a b : Z) : list Z := [Z.quot a b; Z.rem a b; Z.lxor a b].

Definition on_long (a b : Z) : list Z := [Z.gcd (a * 360) (b * 84) mod 2 ^ 70; Z.log2 (a + b)].

Definition arithmetic : list Z :=
  pairs on_integers integers ++ pairs by_bits integers ++ pairs on_positives positives
  ++ pairs on_long [3 ^ 1500; 1 - 5 ^ 1000; 2 ^ 2400 - 1; 2 ^ 1600 - 1]
  ++ pairs on_naturals [0; 1; 2; 7]%nat
  ++ flat_map (fun a => [- a; Z.abs a; Z.log2 a; Z.sqrt a]) integers
  ++ pairs (fun a b => [a ^ b; Z.of_nat (Z.to_nat a); Z.of_nat (Pos.to_nat (Z.to_pos b))]) small.

Definition tables : list Z :=
  let first := lookup (Some 9) [(2%nat, Some 5); (0%nat, None); (2%nat, Some 6); (7%nat, Some 0)] in
  let square := cached (fun a => a * a) in
  map (fun key => match first key with Some a => a | None => -1 end) (seq 0 9)
  ++ map square (integers ++ integers).

(** * Recursion of every shape, far deeper than a call stack allows *)

Fixpoint upto (n : nat) (from : Z) : list Z :=
  match n with O => [] | S m => from :: upto m (from + 1) end.

Definition digest (l : list Z) : Z := fold_left (fun h a => (3 * h + a) mod 8191) l 0.

Fixpoint merge (s : list Z) : list Z -> list Z :=
  match s with
  | [] => fun t => t
  | a :: s' => fix into t :=
      match t with [] => s | b :: t' => if a <? b then a :: merge s' t else b :: into t' end
  end.

Fixpoint evens (l : list Z) : list Z := match l with [] => [] | a :: t => a :: odds t end
with odds (l : list Z) : list Z := match l with [] => [] | _ :: t => evens t end.

Fixpoint rotated (l : list Z) (a b c : Z) : list Z :=
  match l with [] => [a; b; c] | d :: t => rotated t b c (a + d) end.

Fixpoint drift (l : list Z) : Z :=
  match l with [] => 0 | a :: t => let d := if Z.even a then drift t else 1 - drift t in d + a end.

(** Each closure must keep the [a] of its own round. *)
Fixpoint subtractors (l : list Z) : list (Z -> Z -> Z) :=
  match l with [] => [] | a :: t => (fun b c => a - b * c) :: subtractors t end.

Inductive tree := Leaf | Fork (left : tree) (label : Z) (right : tree) | Bush (twigs : list tree).

Fixpoint weight (t : tree) : Z :=
  match t with
  | Leaf => 1
  | Fork l a r => weight r * a - weight l
  | Bush twigs => fold_right (fun twig w => weight twig - w) 0 twigs
  end.

Definition grown (t : tree) (a : Z) : tree :=
  if Z.even a then Fork t a (Fork Leaf 3 Leaf) else Bush [Leaf; t; Fork Leaf a Leaf].

Definition recursion (depth : Z) : list Z :=
  let long := upto (Z.to_nat depth) 0 in
  [digest (merge (evens long) (odds (map (Z.mul 2) long))); digest (long ++ rotated long 1 2 3);
   fold_right Z.sub 0 long; drift long; digest (map (fun f => f 2 3) (subtractors long));
   weight (fold_left grown long Leaf); Z.of_nat (length (filter Z.odd long))].

Definition computed : list Z := arithmetic ++ tables ++ recursion 30000.

Set Printing Depth 1000000.
Redirect "probe" Eval vm_compute in computed.

Extraction "probe.json" computed.
