(** An instance as the checker holds it: in integers, with the notation of docs/formats.md.
    Scaling.v shows that [keeps] is validity as Spec3.v defines it. *)

From Envy Require Export Spec3 Slack Maps.

Record model := {
  base :> instance;
  item_count : nat;
  denominator : agent -> Z;         (* 10^d(a) *)
  envy_steps_in : agent -> Z;       (* u(a) *)
  funded_by : item -> list item;
  limits : list limit;
  hand_out : item -> bool;
  cost : item -> Z;                 (* c(r) *)
  spend : option Z;                 (* S *)
  needs : agent -> option Z;        (* in the units of v(a, ·), rounded up *)
  least_total : option Z;           (* in envy steps, rounded up *)
  entitlement : agent -> Z;         (* e(a) *)
  fairness : option notion;
  tolerance : Q;
  priced : bool                     (* the least is that of cost, not of size *)
}.

Record sane (M : model) : Prop := {
  sane_items : (good_count M <= item_count M)%nat;
  sane_denominator : forall a, 0 < denominator M a;
  sane_hand_out : forall r, hand_out M r = true -> supply M r <> None;
  sane_cost : forall r, 0 <= cost M r;
  sane_entitlement : forall a, 0 < entitlement M a;
  sane_tolerance : 0 <= Qnum (tolerance M)
}.

Section Model.
  Variables (M : model) (x : extension).

  Definition items : list item := seq 0 (item_count M).

  Definition paid (r : item) : Z :=
    sum (fun p => if is_good M p then used M x p else 0) (funded_by M r).

  Definition total_cost : Z := sum (fun r => cost M r * used M x r) (goods M).

  Definition has (b : agent) (i : item) : Prop :=
    In i (initial M b) \/ In i (goods M) /\ 0 < x b i.

  Definition view (a b : agent) : Z := held M a b + worth M a (x b).

  Definition total_value : Z := sum (fun a => envy_steps_in M a * view a a) (agents M).

  (** floor(k · tolerance · 10^d(a)); allowance(a, b) has k = e(b). *)
  Definition allowance (a : agent) (k : Z) : Z :=
    k * (Qnum (tolerance M) * denominator M a) / QDen (tolerance M).

  (** What one copy adds to a's envy of b: in b's bundle, and in a's own. *)
  Definition theirs (a : agent) (i : item) : Z := entitlement M a * value M a i.
  Definition mine (a b : agent) (i : item) : Z := - entitlement M b * value M a i.

  Definition content (a b : agent) (removed : Z) : Prop :=
    entitlement M a * view a b - entitlement M b * view a a - removed
    <= allowance a (entitlement M b).

  Definition fair (n : notion) (a b : agent) : Prop :=
    match n with
    | EF => content a b 0
    | EF1 => content a b 0 \/
             (exists i, has b i /\ content a b (theirs a i)) \/
             (exists i, has a i /\ content a b (mine a b i))
    | EFX => (forall i, has b i -> 0 < value M a i -> content a b (theirs a i)) /\
             (forall i, has a i -> value M a i < 0 -> content a b (mine a b i))
    | EFX0 => (forall i, has b i -> 0 <= value M a i -> content a b (theirs a i)) /\
              (forall i, has a i -> value M a i < 0 -> content a b (mine a b i))
    end.

  Record keeps : Prop := {
    keeps_counts : adds_only x;
    keeps_supply : forall r, In r (goods M) -> within (supply M r) (used M x r - paid r);
    keeps_funds : forall r, In r (goods M) -> paid r <= used M x r;
    keeps_hand_out : forall r, In r (goods M) -> hand_out M r = true ->
      supply M r = Some (used M x r - paid r);
    keeps_budget : within (budget M) (size M x);
    keeps_limits : forall l group these,
      In l (limits M) -> In group (groups_of l (agents M)) -> In these (sets_of l items) ->
      respects l (had (initial M) group these) (added (goods M) x group these);
    keeps_spend : within (spend M) total_cost;
    keeps_needs : forall a, In a (agents M) -> if_stated (needs M a) (fun n => n <= view a a);
    keeps_total : if_stated (least_total M) (fun least => least <= total_value);
    keeps_fair : forall n a b, fairness M = Some n -> In a (agents M) -> In b (agents M) ->
      a <> b -> fair n a b
  }.
End Model.

Definition impossible (M : model) : Prop := forall x, ~ keeps M x.

Definition with_budget (P : instance) (k : option Z) : instance :=
  {| agent_count := agent_count P; good_count := good_count P; value := value P;
     initial := initial P; supply := supply P; budget := k |}.

Definition revised (M : model) (budget spend least_total : option Z) (tolerance : Q) : model :=
  {| base := with_budget M budget; item_count := item_count M; denominator := denominator M;
     envy_steps_in := envy_steps_in M; funded_by := funded_by M; limits := limits M;
     hand_out := hand_out M; cost := cost M; spend := spend; needs := needs M;
     least_total := least_total; entitlement := entitlement M; fairness := fairness M;
     tolerance := tolerance; priced := priced M |}.

Definition with_tolerance (M : model) (t : Q) : model :=
  revised M (budget M) (spend M) (least_total M) t.

(** What an instance may bound, and a plan may claim to have least of. The loss is minus the total
    value, so the best plan is the one of least loss. *)
Inductive objective := Size | Cost | Loss.

Definition amount (M : model) (o : objective) (x : extension) : Z :=
  match o with Size => size M x | Cost => total_cost M x | Loss => - total_value M x end.

Definition ceiling (M : model) (o : objective) : option Z :=
  match o with Size => budget M | Cost => spend M | Loss => option_map Z.opp (least_total M) end.

(** The instance whose extensions have an amount below s. *)
Definition below (M : model) (o : objective) (s : Z) : model :=
  match o with
  | Size => revised M (Some (s - 1)) (spend M) (least_total M) (tolerance M)
  | Cost => revised M (budget M) (Some (s - 1)) (least_total M) (tolerance M)
  | Loss => revised M (budget M) (spend M) (Some (1 - s)) (tolerance M)
  end.

Definition tighter (bound bound' : option Z) : option Z :=
  match bound, bound' with
  | Some u, Some u' => Some (Z.min u u')
  | Some u, None => Some u
  | None, _ => bound'
  end.

Lemma within_tighter l l' n : within (tighter l l') n <-> within l n /\ within l' n.
Proof. destruct l, l'; simpl; lia. Qed.

Lemma within_loss M x :
  within (ceiling M Loss) (amount M Loss x)
  <-> if_stated (least_total M) (fun least => least <= total_value M x).
Proof. simpl. destruct (least_total M); simpl; lia. Qed.

Lemma group_members l people group : In group (groups_of l people) -> incl group people.
Proof.
  unfold groups_of. destruct (together l); [intros [<-|[]]; apply incl_filter|].
  now intros (a & <- & []%filter_In)%in_map_iff b [<-|[]].
Qed.

Lemma set_members l things these i :
  In these (sets_of l things) -> these i = true -> covers l i = true.
Proof.
  unfold sets_of. destruct (each l); [|now intros [<-|[]]].
  now intros (j & <- & []%filter_In)%in_map_iff <-%Nat.eqb_eq.
Qed.

Lemma sane_revised M k S T t : sane M -> 0 <= Qnum t -> sane (revised M k S T t).
Proof. now intros [] ?. Qed.

Lemma le_div_iff n p q : 0 < q -> n <= p / q <-> n * q <= p.
Proof.
  intros Hq. split; intros H; [|apply Z.div_le_lower_bound; lia].
  pose proof (Z.mul_div_le p q Hq). nia.
Qed.

(** [content] with no division. *)
Lemma content_iff M x a b f :
  content M x a b f <->
  (entitlement M a * view M x a b - f) * QDen (tolerance M)
  <= entitlement M b * (view M x a a * QDen (tolerance M) + Qnum (tolerance M) * denominator M a).
Proof. unfold content, allowance. rewrite le_div_iff; lia. Qed.

Lemma content_mono M x a b f g : f <= g -> content M x a b f -> content M x a b g.
Proof. unfold content. lia. Qed.
