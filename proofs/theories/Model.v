(** An instance as the checker holds it: in integers, with the notation of docs/formats.md.
    Scaling.v shows that [keeps] is validity as Spec2.v defines it. *)

From Envy Require Export Spec2 Slack Maps.

Record model := {
  base :> instance;
  denominator : agent -> Z;         (* 10^d(a) *)
  limits : list limit;
  hand_out : item -> bool;
  cost : item -> Z;                 (* c(r) *)
  spend : option Z;                 (* S *)
  entitlement : agent -> Z;         (* e(a) *)
  fairness : notion;
  tolerance : Q;
  priced : bool                     (* the least is that of cost, not of size *)
}.

(** The paper's problem may have negative values without harm. *)
Record sane (M : model) : Prop := {
  sane_values : fairness M <> EF -> nonnegative_values M;
  sane_denominator : forall a, 0 < denominator M a;
  sane_cost : forall r, 0 <= cost M r;
  sane_entitlement : forall a, 0 < entitlement M a;
  sane_tolerance : 0 <= Qnum (tolerance M)
}.

Section Model.
  Variables (M : model) (x : extension).

  Definition total_cost : Z := sum (fun r => cost M r * used M x r) (goods M).
  Definition amount : Z := if priced M then total_cost else size M x.

  Definition has (b : agent) (i : item) : Prop :=
    In i (initial M b) \/ In i (goods M) /\ 0 < x b i.

  Definition view (a b : agent) : Z := held M a b + worth M a (x b).

  (** floor(k · tolerance · 10^d(a)); allowance(a, b) has k = e(b). *)
  Definition allowance (a : agent) (k : Z) : Z :=
    k * (Qnum (tolerance M) * denominator M a) / QDen (tolerance M).

  Definition content (a b : agent) (taken_off : Z) : Prop :=
    entitlement M a * (view a b - taken_off) - entitlement M b * view a a
    <= allowance a (entitlement M b).

  Definition fair (a b : agent) : Prop :=
    match fairness M with
    | EF => content a b 0
    | EF1 => content a b 0 \/ exists i, has b i /\ content a b (value M a i)
    | EFX => forall i, has b i -> 0 < value M a i -> content a b (value M a i)
    | EFX0 => forall i, has b i -> content a b (value M a i)
    end.

  Record keeps : Prop := {
    keeps_counts : adds_only x;
    keeps_supply : forall r, In r (goods M) -> within (supply M r) (used M x r);
    keeps_budget : within (budget M) (size M x);
    keeps_limits : forall l a, In l (limits M) -> In a (agents M) -> binds l a = true ->
      respects l (goods M) (initial M a) (x a);
    keeps_hand_out : forall r, In r (goods M) -> hand_out M r = true ->
      supply M r = Some (used M x r);
    keeps_spend : within (spend M) total_cost;
    keeps_fair : forall a b, In a (agents M) -> In b (agents M) -> a <> b -> fair a b
  }.
End Model.

Definition impossible (M : model) : Prop := forall x, ~ keeps M x.

Definition with_budget (P : instance) (k : option Z) : instance :=
  {| agent_count := agent_count P; good_count := good_count P; value := value P;
     initial := initial P; supply := supply P; budget := k |}.

Definition revised (M : model) (budget spend : option Z) (tolerance : Q) : model :=
  {| base := with_budget M budget; denominator := denominator M; limits := limits M;
     hand_out := hand_out M; cost := cost M; spend := spend; entitlement := entitlement M;
     fairness := fairness M; tolerance := tolerance; priced := priced M |}.

Definition with_tolerance (M : model) (t : Q) : model := revised M (budget M) (spend M) t.

(** The instance whose extensions have an amount below s. *)
Definition below (M : model) (s : Z) : model :=
  if priced M then revised M (budget M) (Some (s - 1)) (tolerance M)
  else revised M (Some (s - 1)) (spend M) (tolerance M).

Definition tighter (bound bound' : option Z) : option Z :=
  match bound, bound' with
  | Some u, Some u' => Some (Z.min u u')
  | Some u, None => Some u
  | None, _ => bound'
  end.

Lemma within_tighter l l' n : within (tighter l l') n <-> within l n /\ within l' n.
Proof. destruct l, l'; simpl; lia. Qed.

Lemma sane_revised M k S t : sane M -> 0 <= Qnum t -> sane (revised M k S t).
Proof. now intros [] ?. Qed.

Lemma le_div_iff n p q : 0 < q -> n <= p / q <-> n * q <= p.
Proof.
  intros Hq. split; intros H; [|apply Z.div_le_lower_bound; lia].
  pose proof (Z.mul_div_le p q Hq). nia.
Qed.

(** [content] with no division. *)
Lemma content_iff M x a b f :
  content M x a b f <->
  entitlement M a * QDen (tolerance M) * (view M x a b - f)
  <= entitlement M b * (view M x a a * QDen (tolerance M) + Qnum (tolerance M) * denominator M a).
Proof. unfold content, allowance. rewrite le_div_iff; lia. Qed.

Lemma content_mono M x a b f g : sane M -> f <= g -> content M x a b f -> content M x a b g.
Proof. intros HM. pose proof (sane_entitlement M HM a). unfold content. nia. Qed.
