(** What is known on one branch of a proof: its live rows and the bounds of the variables. *)

From Envy Require Export Premises Meter.

(** Each live row has its weight. [raised] and [lowered] hold only the bounds that a row has
    replaced. *)
Record branch := { live : trie (row * Z); raised : trie Z; lowered : trie Z; live_weight : Z }.

Definition root : branch := {| live := Leaf; raised := Leaf; lowered := Leaf; live_weight := 0 |}.

Section Bounds.
  Variable F : facts.

  Definition lower_of (b : branch) (v : Z) : Z :=
    match get (raised b) v with Some l => l | None => 0 end.

  Definition upper_of (b : branch) (v : Z) : option Z :=
    match get (lowered b) v with Some u => Some u | None => first_upper F v end.

  Definition raised_by (r : row) (b : branch) : trie Z :=
    match terms r with
    | [(v, c)] =>
        if c =? 1 then put (raised b) v (Z.max (at_least r) (lower_of b v)) else raised b
    | _ => raised b
    end.

  Definition lowered_by (r : row) (b : branch) : trie Z :=
    match terms r with
    | [(v, c)] =>
        if c =? -1 then
          let bound := - at_least r in
          put (lowered b) v match upper_of b v with Some u => Z.min bound u | None => bound end
        else lowered b
    | _ => lowered b
    end.

  Definition establish (number : Z) (r : row) (weight : Z) (b : branch) : branch :=
    {| live := put (live b) number (r, weight); raised := raised_by r b; lowered := lowered_by r b;
       live_weight := live_weight b + weight |}.

  (** The largest value of the terms within the bounds. *)
  Fixpoint largest (b : branch) (t : form) (so_far spare : Z) : metered Z :=
    match t with
    | [] => Done so_far spare
    | (v, c) :: rest =>
        match (if 0 <? c then upper_of b v else Some (lower_of b v)) with
        | Some n =>
            let spare := spare - length_of c * length_of n in
            if spare <? 0 then Stop TooMuchWork else largest b rest (so_far + c * n) spare
        | None => Stop StepFails
        end
    end.

  Variable count : Z -> Z.
  Hypothesis Hlower : forall v, 0 <= count v.
  Hypothesis Hupper : forall v, within (first_upper F v) (count v).

  (** The counts fall under the case that the branch treats. *)
  Record on_branch (b : branch) : Prop := {
    live_hold : everywhere (fun _ r => holds count (fst r)) (live b);
    raised_hold : everywhere (fun v l => l <= count v) (raised b);
    lowered_hold : everywhere (fun v u => count v <= u) (lowered b)
  }.

  Lemma on_root : on_branch root.
  Proof. split; apply everywhere_leaf. Qed.

  Lemma lower_of_holds b v : on_branch b -> lower_of b v <= count v.
  Proof. intros Hb. unfold lower_of. destruct (get _ _) eqn:E; [now apply Hb | trivial]. Qed.

  Lemma upper_of_holds b v : on_branch b -> within (upper_of b v) (count v).
  Proof.
    intros Hb. unfold upper_of. destruct (get _ _) eqn:E; [now apply (lowered_hold b) | trivial].
  Qed.

  Lemma establish_holds i r w b : on_branch b -> holds count r -> on_branch (establish i r w b).
  Proof.
    intros Hb Hr. pose proof Hb as []. split; cbn [establish live raised lowered].
    - now apply everywhere_put.
    - unfold raised_by, holds in *. destruct (terms r) as [|[v c] [|]]; trivial.
      destruct (Z.eqb_spec c 1) as [->|]; trivial. apply everywhere_put; trivial.
      rewrite eval_cons, eval_nil in Hr. pose proof (lower_of_holds b v Hb). lia.
    - unfold lowered_by, holds in *. destruct (terms r) as [|[v c] [|]]; trivial.
      destruct (Z.eqb_spec c (-1)) as [->|]; trivial. apply everywhere_put; trivial.
      rewrite eval_cons, eval_nil in Hr. pose proof (upper_of_holds b v Hb) as H.
      destruct (upper_of b v); simpl in H; lia.
  Qed.

  Lemma largest_holds b t top spare' :
    on_branch b -> forall n spare, largest b t n spare = Done top spare' -> n + eval count t <= top.
  Proof.
    intros Hb. induction t as [|[v c] t IH]; intros n spare; [intros [= <-]; cbn; lia|].
    rewrite eval_cons. cbn [largest].
    pose proof (lower_of_holds b v Hb). pose proof (upper_of_holds b v Hb).
    destruct (Z.ltb_spec 0 c); [destruct (upper_of b v); [|easy]|]; destruct (_ <? 0); try easy;
      intros Hrest%IH; cbn [within] in *; nia.
  Qed.
End Bounds.
