(** Rows Σ c · x >= d, and the arithmetic on them that keeps them true.

    The terms of a row are sorted by variable, with no repeated variable and no zero, so that "its
    coefficients" means what it does in docs/formats.md. No proof depends on that. *)

From Envy Require Export Answer Classes.

Record row := { terms : table; at_least : Z }.

Definition compare_variables (v w : variable) : comparison :=
  match (fst v ?= fst w)%nat with Eq => (snd v ?= snd w)%nat | order => order end.

Fixpoint add_terms (s : table) : table -> table :=
  match s with
  | [] => fun t => t
  | (v, c) :: s' =>
      fix add_to_s t :=
        match t with
        | [] => s
        | (w, d) :: t' =>
            match compare_variables v w with
            | Lt => (v, c) :: add_terms s' t
            | Gt => (w, d) :: add_to_s t'
            | Eq => if c + d =? 0 then add_terms s' t' else (v, c + d) :: add_terms s' t'
            end
        end
  end.

Definition scale_terms (m : Z) (t : table) : table :=
  if m =? 0 then [] else map (fun e => (fst e, m * snd e)) t.

(** Adding many forms in pairs, round after round, is a merge sort. *)
Fixpoint add_pairs (l : list table) : list table :=
  match l with s :: t :: rest => add_terms s t :: add_pairs rest | _ => l end.

Fixpoint add_rounds (rounds : nat) (l : list table) : table :=
  match rounds, l with
  | S n, _ :: _ :: _ => add_rounds n (add_pairs l)
  | _, _ => fold_right add_terms [] l
  end.

Definition add_all (l : list table) : table := add_rounds (length l) l.

Definition normalize (t : table) : table :=
  add_all (map (fun e => if snd e =? 0 then [] else [e]) t).

Definition make_row (t : table) (d : Z) : row := {| terms := normalize t; at_least := d |}.

Definition scale_row (m : Z) (r : row) : row :=
  {| terms := scale_terms m (terms r); at_least := m * at_least r |}.

Definition add_rows (l : list row) : row :=
  {| terms := add_all (map terms l); at_least := sum at_least l |}.

Definition ceiling (d q : Z) : Z := - (- d / q).

Definition round_row (r : row) : row :=
  let q := gcd_of snd (terms r) in
  if q =? 0 then r
  else {| terms := map (fun e => (fst e, snd e / q)) (terms r);
          at_least := ceiling (at_least r) q |}.

Lemma compare_variables_eq v w : compare_variables v w = Eq -> v = w.
Proof.
  destruct v as [a r], w as [b s]. unfold compare_variables. simpl.
  destruct (Nat.compare_spec a b), (Nat.compare_spec r s); congruence.
Qed.

Section Meaning.
  Variable x : extension.

  Definition count (v : variable) : Z := x (fst v) (snd v).
  Definition eval (t : table) : Z := sum (fun e => snd e * count (fst e)) t.
  Definition holds (r : row) : Prop := at_least r <= eval (terms r).

  Lemma eval_nil : eval [] = 0.
  Proof. reflexivity. Qed.

  Lemma eval_cons v c t : eval ((v, c) :: t) = c * count v + eval t.
  Proof. reflexivity. Qed.

  Lemma eval_add_terms s : forall t, eval (add_terms s t) = eval s + eval t.
  Proof.
    induction s as [|[v c] s IHs]; [reflexivity|].
    induction t as [|[w d] t IHt]; [cbn [add_terms]; rewrite eval_nil; lia|].
    cbn [add_terms] in *. destruct (compare_variables v w) eqn:E.
    - apply compare_variables_eq in E as <-.
      destruct (Z.eqb_spec (c + d) 0); rewrite !eval_cons, IHs; nia.
    - rewrite eval_cons, IHs, !eval_cons. lia.
    - rewrite eval_cons, IHt, !eval_cons. lia.
  Qed.

  Lemma eval_scale_terms m t : eval (scale_terms m t) = m * eval t.
  Proof.
    unfold scale_terms, eval. destruct (Z.eqb_spec m 0) as [->|]; [reflexivity|].
    rewrite sum_map, <- sum_scale. apply sum_ext. simpl. lia.
  Qed.

  Lemma eval_add_pairs : forall l, sum eval (add_pairs l) = sum eval l.
  Proof.
    fix IH 1. intros [|s [|t l]]; try reflexivity.
    cbn [add_pairs]. rewrite !sum_cons, eval_add_terms, IH. lia.
  Qed.

  Lemma eval_add_all l : eval (add_all l) = sum eval l.
  Proof.
    assert (Hfold : forall ts, eval (fold_right add_terms [] ts) = sum eval ts).
    { induction ts as [|t ts IH]; [reflexivity|].
      cbn [fold_right]. now rewrite eval_add_terms, IH. }
    unfold add_all. generalize (length l). intros n. revert l.
    induction n as [|n IH]; intros [|s [|t l]]; try apply Hfold.
    cbn [add_rounds]. now rewrite IH, eval_add_pairs.
  Qed.

  Lemma eval_normalize t : eval (normalize t) = eval t.
  Proof.
    unfold normalize. rewrite eval_add_all, sum_map. apply sum_ext.
    intros [v c] _. simpl. destruct (Z.eqb_spec c 0); rewrite ?eval_cons, eval_nil; lia.
  Qed.

  Lemma make_row_holds t d : holds (make_row t d) <-> d <= eval t.
  Proof. unfold holds, make_row. simpl. now rewrite eval_normalize. Qed.

  Lemma scale_row_holds m r : 0 <= m -> holds r -> holds (scale_row m r).
  Proof. unfold holds. simpl. rewrite eval_scale_terms. nia. Qed.

  Lemma add_rows_holds l : Forall holds l -> holds (add_rows l).
  Proof.
    unfold holds. simpl. rewrite eval_add_all, sum_map. induction 1; rewrite ?sum_cons; simpl; lia.
  Qed.

  (** The left side is a multiple of q, since the counts are integers. *)
  Lemma round_row_holds r : holds r -> holds (round_row r).
  Proof.
    unfold round_row. pose proof (gcd_of_nonneg snd (terms r)) as Hq.
    pose proof (gcd_of_divides snd (terms r)) as Hdivides.
    set (q := gcd_of snd (terms r)) in *. destruct (Z.eqb_spec q 0); [trivial|].
    unfold holds, ceiling. simpl. set (divided := map _ _).
    replace (eval (terms r)) with (q * eval divided).
    - intros H. enough (- eval divided <= - at_least r / q) by lia.
      apply Z.div_le_lower_bound; lia.
    - unfold eval, divided. rewrite sum_map, <- sum_scale. apply sum_ext.
      intros e [k Hk]%Hdivides. simpl. rewrite Hk, Z.div_mul; lia.
  Qed.
End Meaning.
