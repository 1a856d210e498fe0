(** Which keys and rules belong to which format. A file that states its format may use no later
    one. This only ever refuses a file. *)

From Envy Require Export Written.

Definition is_before (version : Z) (stated : option Z) : bool :=
  match stated with Some n => n <? version | None => false end.

Definition has_format_2_key (W : written_instance) : bool :=
  present (the_limits W) || present (the_hand_out W) || present (the_costs W)
  || present (the_spend W) || present (the_entitlements W) || present (the_fairness W)
  || present (the_tolerance W) || present (the_money W).

Definition is_format_3_limit (l : written_limit) : bool :=
  present (limit_at_least l) || present (limit_each_at_least l) || present (limit_together l).

Definition uses_format_3 (W : written_instance) : bool :=
  present (the_funds W) || present (the_needs W) || present (the_total_value W)
  || negb (present (or_else (Some EF) (the_fairness W)))
  || existsb is_format_3_limit (or_else [] (the_limits W))
  || existsb (fun values => existsb (fun e => digits (snd e) <? 0) values) (the_valuations W).

Definition format_of_step (s : step) : Z :=
  match s with
  | Envy _ _ | Supply _ | Budget | Derive _ _ _ | Split _ _ | Close _ => 1
  | EnvyCap _ _ _ | EnvyWithout _ _ _ | HandOut _ | Spend | Limit _ (Some _) None => 2
  | EnvyRelief _ _ _ | EnvyWithoutOwn _ _ _ | Funds _ | Limit _ _ _ | Needs _ | TotalValue => 3
  end.

Definition format_of_steps (steps : list step) : Z :=
  fold_left (fun n s => Z.max n (format_of_step s)) steps 1.

Definition format_of_certificate (c : certificate) : Z :=
  match c with BranchProof steps => format_of_steps steps | _ => 1 end.

Definition format_if_any {A} (format_of : A -> Z) (o : option A) : Z :=
  match o with Some a => format_of a | None => 1 end.

Definition format_of_bound (b : written_bound) : Z :=
  Z.max (if present (bound_cost b) then 2 else 1) (format_of_steps (bound_steps b)).

Definition format_of_closest (plan : written_closest) : Z :=
  let of_bound := format_if_any (fun b : decimal * _ => format_of_certificate (snd b)) in
  Z.max 2 (Z.max (of_bound (closest_minimality plan)) (of_bound (closest_lower_bound plan))).

Definition format_of_claim (c : written_claim) : Z :=
  match c with
  | SaysFeasible _ minimality lower_bound None None =>
      Z.max (format_if_any format_of_bound minimality) (format_if_any format_of_bound lower_bound)
  | SaysFeasible _ _ _ _ _ => 3
  | SaysInfeasible evidence closest =>
      Z.max (format_of_certificate evidence) (format_if_any format_of_closest closest)
  | SaysUnknown => 1
  end.
