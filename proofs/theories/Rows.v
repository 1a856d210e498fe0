(** Rows Σ c · x >= d, and the arithmetic on them that keeps them true.

    Variables are numbered. A form lists its terms by rising variable, with no repeated variable and
    no zero, so that "its coefficients" means what it does in docs/formats.md. No proof depends on
    that. *)

From Envy Require Export Classes.

Definition form := list (Z * Z).

Record row := { terms : form; at_least : Z }.

(** Moves the terms of t that come before variable v to [done], and then the term c · v. *)
Fixpoint place (v c : Z) (t done : form) : form * form :=
  match t with
  | [] => (t, (v, c) :: done)
  | e :: rest =>
      let w := fst e in
      if v <? w then (t, (v, c) :: done)
      else if v =? w then let both := c + snd e in
                          (rest, if both =? 0 then done else (v, both) :: done)
      else place v c rest (e :: done)
  end.

Fixpoint merge (s t done : form) : form :=
  match s, t with
  | [], _ => rev_append done t
  | _, [] => rev_append done s
  | (v, c) :: rest, _ => let (t', done') := place v c t done in merge rest t' done'
  end.

Definition scale (m : Z) (t : form) : form :=
  if m =? 1 then t else if m =? 0 then [] else map (fun e => (fst e, m * snd e)) t.

(** A sum in progress. Place k holds the sum of 2^k forms or nothing, so adding is a merge sort. *)
Definition pile := list (option form).

Fixpoint push (t : form) (p : pile) : pile :=
  match p with
  | [] => [Some t]
  | None :: rest => Some t :: rest
  | Some s :: rest => None :: push (merge t s []) rest
  end.

Definition collapse (p : pile) : form :=
  fold_left (fun t place => match place with Some s => merge t s [] | None => t end) p [].

(** Adds terms that come in any order. It is quickest if their variables fall. *)
Fixpoint push_terms (loose run : form) (p : pile) : pile :=
  match loose, run with
  | [], [] => p
  | [], _ => push run p
  | e :: rest, _ =>
      if snd e =? 0 then push_terms rest run p
      else if match run with [] => true | first :: _ => fst e <? fst first end
      then push_terms rest (e :: run) p
      else push_terms rest [e] (push run p)
  end.

Definition normalize (loose : form) : form := collapse (push_terms (rev' loose) [] []).

Fixpoint common_factor (t : form) (q : Z) : Z :=
  match t with
  | [] => q
  | e :: rest => if q =? 1 then 1 else common_factor rest (Z.gcd (snd e) q)
  end.

Definition round_row (r : row) : row :=
  let q := common_factor (terms r) 0 in
  if q <=? 1 then r
  else {| terms := map (fun e => (fst e, snd e / q)) (terms r);
          at_least := - (- at_least r / q) |}.

Lemma common_factor_divides t : forall q,
  (common_factor t q | q) /\ forall e, In e t -> (common_factor t q | snd e).
Proof.
  induction t as [|e t IH]; intros q; simpl; [split; [reflexivity | easy]|].
  destruct (q =? 1); [auto using Z.divide_1_l|]. destruct (IH (Z.gcd (snd e) q)) as [Hq Ht].
  split; [|intros ? [<-|]; auto]; eauto using Z.divide_trans, Z.gcd_divide_l, Z.gcd_divide_r.
Qed.

Section Meaning.
  Variable count : Z -> Z.

  Definition eval (t : form) : Z := sum (fun e => snd e * count (fst e)) t.
  Definition holds (r : row) : Prop := at_least r <= eval (terms r).
  Definition eval_pile (p : pile) : Z :=
    sum (fun o => match o with Some t => eval t | _ => 0 end) p.

  Lemma eval_nil : eval [] = 0.
  Proof. reflexivity. Qed.

  Lemma eval_cons v c t : eval ((v, c) :: t) = c * count v + eval t.
  Proof. reflexivity. Qed.

  Lemma eval_rev_append s : forall t, eval (rev_append s t) = eval s + eval t.
  Proof.
    induction s as [|[] s IH]; intros t; [easy|]. cbn [rev_append]. rewrite IH, !eval_cons. lia.
  Qed.

  Lemma eval_place v c t : forall done,
    eval (fst (place v c t done)) + eval (snd (place v c t done))
    = c * count v + eval t + eval done.
  Proof.
    induction t as [|[w d] t IH]; intros done; cbn [place fst snd]; [rewrite eval_cons; lia|].
    destruct (v <? w); [|destruct (Z.eqb_spec v w) as [<-|]; [destruct (Z.eqb_spec (c + d) 0)|]];
      cbn [fst snd]; rewrite ?IH, !eval_cons; nia.
  Qed.

  Lemma eval_merge s : forall t done, eval (merge s t done) = eval s + eval t + eval done.
  Proof.
    induction s as [|[v c] s IH]; intros t done; cbn [merge].
    - rewrite eval_rev_append, eval_nil. lia.
    - pose proof (eval_place v c t done) as H. destruct t.
      + rewrite eval_rev_append, eval_nil. lia.
      + destruct (place _ _ _ _). rewrite IH, eval_cons. cbn [fst snd] in H. lia.
  Qed.

  Lemma eval_scale m t : eval (scale m t) = m * eval t.
  Proof.
    unfold scale. destruct (Z.eqb_spec m 1); [nia|]. destruct (Z.eqb_spec m 0) as [->|]; [easy|].
    unfold eval. rewrite sum_map, <- sum_scale. apply sum_ext. simpl. lia.
  Qed.

  Lemma eval_push p : forall t, eval_pile (push t p) = eval t + eval_pile p.
  Proof.
    unfold eval_pile. induction p as [|[s|] p IH]; intros t; cbn [push];
      rewrite !sum_cons, ?IH, ?eval_merge, ?eval_nil; lia.
  Qed.

  Lemma eval_collapse p : eval (collapse p) = eval_pile p.
  Proof.
    change (eval_pile p) with (eval [] + eval_pile p). unfold collapse, eval_pile.
    generalize (@nil (Z * Z)) at 2 3.
    induction p as [|[s|] p IH]; intros t; cbn [fold_left];
      rewrite ?IH, ?sum_cons, ?sum_nil, ?eval_merge, ?eval_nil; lia.
  Qed.

  Lemma eval_push_terms loose : forall run p,
    eval_pile (push_terms loose run p) = eval loose + eval run + eval_pile p.
  Proof.
    induction loose as [|[v c] loose IH]; intros run p; cbn [push_terms fst snd].
    - destruct run; rewrite ?eval_push, !eval_nil; lia.
    - destruct (Z.eqb_spec c 0); [|destruct (match run with [] => _ | _ => _ end)];
        rewrite IH, ?eval_push, !eval_cons, ?eval_nil; nia.
  Qed.

  Lemma eval_normalize t : eval (normalize t) = eval t.
  Proof.
    unfold normalize, rev'. rewrite eval_collapse, eval_push_terms, eval_rev_append. cbn. lia.
  Qed.

  (** The left side is a multiple of q, since the counts are integers. *)
  Lemma round_row_holds r : holds r -> holds (round_row r).
  Proof.
    unfold round_row. destruct (common_factor_divides (terms r) 0) as [_ Hdivides].
    set (q := common_factor _ _) in *. destruct (Z.leb_spec q 1); [trivial|].
    unfold holds. simpl. set (divided := map _ _).
    replace (eval (terms r)) with (q * eval divided).
    - intros Hr. enough (- eval divided <= - at_least r / q) by lia.
      apply Z.div_le_lower_bound; lia.
    - unfold eval, divided. rewrite sum_map, <- sum_scale. apply sum_ext.
      intros e [k Hk]%Hdivides. simpl. rewrite Hk, Z.div_mul; lia.
  Qed.
End Meaning.
