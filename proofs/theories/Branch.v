(** What is known on one branch of a proof: its live rows and the bounds of the variables. *)

From Coq Require FMapAVL OrderedTypeEx.
From Envy Require Export Rows.

Module ByNumber := FMapAVL.Make OrderedTypeEx.Z_as_OT.
Module VariableOrder :=
  OrderedTypeEx.PairOrderedType OrderedTypeEx.Nat_as_OT OrderedTypeEx.Nat_as_OT.
Module ByVariable := FMapAVL.Make VariableOrder.

(** [raised] and [lowered] hold only the bounds that a row has replaced. *)
Record branch := { live : ByNumber.t row; raised : ByVariable.t Z; lowered : ByVariable.t Z }.

Definition root : branch :=
  {| live := ByNumber.empty _; raised := ByVariable.empty _; lowered := ByVariable.empty _ |}.

Definition tighter (limit limit' : option Z) : option Z :=
  match limit, limit' with
  | Some u, Some u' => Some (Z.min u u')
  | Some u, None => Some u
  | None, _ => limit'
  end.

Lemma within_tighter l l' n : within (tighter l l') n <-> within l n /\ within l' n.
Proof. destruct l, l'; simpl; lia. Qed.

Section Bounds.
  Variable P : instance.

  Definition lower_of (b : branch) (v : variable) : Z :=
    match ByVariable.find v (raised b) with Some l => l | None => 0 end.

  Definition upper_of (b : branch) (v : variable) : option Z :=
    match ByVariable.find v (lowered b) with
    | Some u => Some u
    | None => if is_variable P v then tighter (supply P (snd v)) (budget P) else None
    end.

  Definition raised_by (r : row) (b : branch) : ByVariable.t Z :=
    match terms r with
    | [(v, c)] =>
        if c =? 1 then ByVariable.add v (Z.max (at_least r) (lower_of b v)) (raised b) else raised b
    | _ => raised b
    end.

  Definition lowered_by (r : row) (b : branch) : ByVariable.t Z :=
    match terms r with
    | [(v, c)] =>
        let most := - at_least r in
        let u := match upper_of b v with Some u => Z.min most u | None => most end in
        if c =? -1 then ByVariable.add v u (lowered b) else lowered b
    | _ => lowered b
    end.

  Definition establish (number : Z) (r : row) (b : branch) : branch :=
    {| live := ByNumber.add number r (live b);
       raised := raised_by r b; lowered := lowered_by r b |}.

  (** The largest value of the terms within the bounds, if there is one. *)
  Fixpoint largest (b : branch) (t : table) : option Z :=
    match t with
    | [] => Some 0
    | (v, c) :: rest =>
        match (if 0 <? c then upper_of b v else Some (lower_of b v)), largest b rest with
        | Some bound, Some others => Some (c * bound + others)
        | _, _ => None
        end
    end.

  Variable x : extension.
  Hypothesis Hx : valid P x.

  (** The extension x falls under the case that the branch treats. *)
  Record on_branch (b : branch) : Prop := {
    live_hold : forall i r, ByNumber.MapsTo i r (live b) -> holds x r;
    raised_hold : forall v l, ByVariable.MapsTo v l (raised b) -> l <= count x v;
    lowered_hold : forall v u, ByVariable.MapsTo v u (lowered b) -> count x v <= u
  }.

  Lemma on_root : on_branch root.
  Proof. split; intros ? ? H; inversion H. Qed.

  Lemma lower_of_holds b v : on_branch b -> lower_of b v <= count x v.
  Proof.
    intros Hb. unfold lower_of. destruct (ByVariable.find _ _) eqn:E; [|apply Hx].
    now apply (raised_hold b Hb), ByVariable.find_2.
  Qed.

  Lemma first_upper_holds a r :
    In a (agents P) -> In r (goods P) -> within (tighter (supply P r) (budget P)) (x a r).
  Proof.
    intros Ha Hr. destruct Hx as [Hcounts Hsupply Hbudget _]. specialize (Hsupply r Hr).
    assert (x a r <= used P x r) by (apply (term_le_sum (fun a => x a r)); auto).
    assert (used P x r <= size P x).
    { apply term_le_sum; trivial. intros s. apply sum_nonneg. auto. }
    destruct (supply P r), (budget P); simpl in *; lia.
  Qed.

  Lemma upper_of_holds b v : on_branch b -> within (upper_of b v) (count x v).
  Proof.
    intros Hb. unfold upper_of. destruct (ByVariable.find _ _) eqn:E.
    - now apply (lowered_hold b Hb), ByVariable.find_2.
    - destruct v as [a r], (is_variable P (a, r)) eqn:Hv; [|exact I].
      apply is_variable_spec in Hv as []. now apply first_upper_holds.
  Qed.

  Lemma added_bound (Good : variable -> Z -> Prop) v z bounds :
    Good v z -> (forall w y, ByVariable.MapsTo w y bounds -> Good w y) ->
    forall w y, ByVariable.MapsTo w y (ByVariable.add v z bounds) -> Good w y.
  Proof.
    intros Hnew Hold w y H. destruct (VariableOrder.eq_dec v w) as [E|E].
    - pose proof (ByVariable.find_1 (ByVariable.add_1 bounds z E)) as Hz.
      apply ByVariable.find_1 in H. destruct v, w, E as [Ea Er]. cbv in Ea, Er. congruence.
    - eapply Hold, ByVariable.add_3; eassumption.
  Qed.

  Lemma establish_holds i r b : on_branch b -> holds x r -> on_branch (establish i r b).
  Proof.
    intros Hb Hr. pose proof Hb as [Hlive Hraised Hlowered].
    split; cbn [establish live raised lowered].
    - intros j r' H. destruct (Z.eq_dec i j) as [E|E].
      + pose proof (ByNumber.find_1 (ByNumber.add_1 (live b) r E)).
        apply ByNumber.find_1 in H. congruence.
      + eapply Hlive, ByNumber.add_3; eassumption.
    - unfold raised_by, holds in *. destruct (terms r) as [|[v c] [|]]; trivial.
      destruct (Z.eqb_spec c 1) as [->|]; trivial. apply added_bound; trivial.
      rewrite eval_cons, eval_nil in Hr. pose proof (lower_of_holds b v Hb). lia.
    - unfold lowered_by, holds in *. destruct (terms r) as [|[v c] [|]]; trivial.
      destruct (Z.eqb_spec c (-1)) as [->|]; trivial. apply added_bound; trivial.
      rewrite eval_cons, eval_nil in Hr. pose proof (upper_of_holds b v Hb) as Hupper.
      destruct (upper_of b v); simpl in Hupper; lia.
  Qed.

  Lemma largest_holds b t : on_branch b -> within (largest b t) (eval x t).
  Proof.
    intros Hb. induction t as [|[v c] t IH]; [easy|]. rewrite eval_cons. cbn [largest].
    pose proof (lower_of_holds b v Hb). pose proof (upper_of_holds b v Hb).
    destruct (Z.ltb_spec 0 c), (upper_of b v), (largest b t); cbn [within] in *; nia.
  Qed.
End Bounds.
