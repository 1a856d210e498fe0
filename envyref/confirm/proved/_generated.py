"""Generated from proofs/theories by `make -C proofs generate`. Do not edit."""

# Coq has checked the types, and nobody edits the layout.
# mypy: ignore-errors
# ruff: noqa
# fmt: off
from math import gcd
from typing import Any

class Cache(dict):
    def __init__(self, function):
        self.function = function

    def __missing__(self, key):
        self[key] = value = self.function(key)
        return value

def lookup(default, entries):
    table = {}
    while entries is not None:
        (key, value), entries = entries
        table.setdefault(key, value)
    return lambda key: table.get(key, default)

def _length(l_0):
    stack_1 = []
    while True:
        if l_0 is None:
            result_2 = 0
        else:
            l_3 = l_0[1]
            stack_1.append((0,))
            l_0 = l_3
            continue
        while True:
            if not stack_1:
                return result_2
            frame_4 = stack_1.pop()
            result_5 = result_2
            result_2 = (result_5 + 1)

def _combine(l_0, l_1):
    stack_2 = []
    while True:
        if l_0 is None:
            result_3 = None
        else:
            x_4 = l_0[0]
            tl_5 = l_0[1]
            if l_1 is None:
                result_3 = None
            else:
                y_6 = l_1[0]
                tl_7 = l_1[1]
                stack_2.append((0, x_4, y_6,))
                l_0 = tl_5
                l_1 = tl_7
                continue
        while True:
            if not stack_2:
                return result_3
            frame_8 = stack_2.pop()
            x_4 = frame_8[1]
            y_6 = frame_8[2]
            result_9 = result_3
            result_3 = ((x_4, y_6,), result_9,)

def _seq(start_0, len_1):
    stack_2 = []
    while True:
        if (len_1 == 0):
            result_3 = None
        else:
            len_4 = (len_1 - 1)
            stack_2.append((0, start_0,))
            start_0 = (start_0 + 1)
            len_1 = len_4
            continue
        while True:
            if not stack_2:
                return result_3
            frame_5 = stack_2.pop()
            start_0 = frame_5[1]
            result_6 = result_3
            result_3 = (start_0, result_6,)

def _numbered(l_0):
    return _combine(_seq(0, _length(l_0)), l_0)

def _member_local1(l_0):
    stack_1 = []
    while True:
        if l_0 is None:
            result_2 = None
        else:
            a_3 = l_0[0]
            t_4 = l_0[1]
            stack_1.append((0, a_3,))
            l_0 = t_4
            continue
        while True:
            if not stack_1:
                return result_2
            frame_5 = stack_1.pop()
            a_3 = frame_5[1]
            result_6 = result_2
            result_2 = ((a_3, True,), result_6,)

def _member(l_0):
    return lookup(False, _member_local1(l_0))

def _or_else(default_0, o_1):
    if (not (o_1 is None)):
        a_2 = o_1[0]
        return a_2
    else:
        return default_0

def _in_stock(supply_0):
    if (not (supply_0 is None)):
        n_1 = supply_0[0]
        return (not (n_1 == 0))
    else:
        return True

def _the_goods_local1(l_0):
    stack_1 = []
    while True:
        if l_0 is None:
            result_2 = None
        else:
            a_3 = l_0[0]
            t_4 = l_0[1]
            stack_1.append((0, a_3,))
            l_0 = t_4
            continue
        while True:
            if not stack_1:
                return result_2
            frame_5 = stack_1.pop()
            a_3 = frame_5[1]
            result_6 = result_2
            result_2 = (a_3[1], result_6,)

def _the_goods_local2(funded_0, l_1):
    stack_2 = []
    while True:
        if l_1 is None:
            result_3 = None
        else:
            x_4 = l_1[0]
            l_5 = l_1[1]
            if funded_0(x_4[0]):
                chosen_6 = True
            else:
                chosen_6 = _in_stock(x_4[1])
            if chosen_6:
                stack_2.append((0, x_4,))
                l_1 = l_5
                continue
            else:
                l_1 = l_5
                continue
        while True:
            if not stack_2:
                return result_3
            frame_7 = stack_2.pop()
            x_4 = frame_7[1]
            result_8 = result_3
            result_3 = (x_4, result_8,)

def _the_goods(w_0):
    funded_1 = _member(_the_goods_local1(_or_else(None, w_0[14])))
    return _the_goods_local2(funded_1, _numbered(w_0[4]))

def _goods_in(w_0):
    return _length(_the_goods(w_0))

def _is_before(version_0, stated_1):
    if (not (stated_1 is None)):
        n_2 = stated_1[0]
        return (n_2 < version_0)
    else:
        return False

def _present(o_0):
    if (not (o_0 is None)):
        return True
    else:
        return False

def _is_format_3_limit(l_0):
    if _present(l_0[4]):
        chosen_1 = True
    else:
        chosen_1 = _present(l_0[5])
    if chosen_1:
        return True
    else:
        return _present(l_0[6])

def _uses_format_3_local1(l_0):
    while True:
        if l_0 is None:
            return False
        else:
            a_1 = l_0[0]
            l_2 = l_0[1]
            if _is_format_3_limit(a_1):
                return True
            else:
                l_0 = l_2
                continue

def _uses_format_3_local3(l_0):
    while True:
        if l_0 is None:
            return False
        else:
            a_1 = l_0[0]
            l_2 = l_0[1]
            if (a_1[1][0] < 0):
                return True
            else:
                l_0 = l_2
                continue

def _uses_format_3_local2(l_0):
    while True:
        if l_0 is None:
            return False
        else:
            a_1 = l_0[0]
            l_2 = l_0[1]
            if _uses_format_3_local3(a_1):
                return True
            else:
                l_0 = l_2
                continue

def _uses_format_3(w_0):
    if _present(w_0[14]):
        chosen_1 = True
    else:
        chosen_1 = _present(w_0[15])
    if chosen_1:
        chosen_2 = True
    else:
        chosen_2 = _present(w_0[16])
    if chosen_2:
        chosen_3 = True
    else:
        chosen_3 = (not _present(_or_else(("EF",), w_0[11])))
    if chosen_3:
        chosen_4 = True
    else:
        chosen_4 = _uses_format_3_local1(_or_else(None, w_0[6]))
    if chosen_4:
        return True
    else:
        return _uses_format_3_local2(w_0[2])

def _has_format_2_key(w_0):
    if _present(w_0[6]):
        chosen_1 = True
    else:
        chosen_1 = _present(w_0[7])
    if chosen_1:
        chosen_2 = True
    else:
        chosen_2 = _present(w_0[8])
    if chosen_2:
        chosen_3 = True
    else:
        chosen_3 = _present(w_0[9])
    if chosen_3:
        chosen_4 = True
    else:
        chosen_4 = _present(w_0[10])
    if chosen_4:
        chosen_5 = True
    else:
        chosen_5 = _present(w_0[11])
    if chosen_5:
        chosen_6 = True
    else:
        chosen_6 = _present(w_0[12])
    if chosen_6:
        return True
    else:
        return _present(w_0[13])

def _if_any(test_0, o_1):
    if (not (o_1 is None)):
        a_2 = o_1[0]
        return test_0(a_2)
    else:
        return True

def _for_each(l_0, check_1):
    while True:
        if l_0 is None:
            return None
        else:
            a_2 = l_0[0]
            rest_3 = l_0[1]
            value_4 = check_1(a_2)
            if (not (value_4 is None)):
                found_5 = value_4[0]
                return (found_5,)
            else:
                l_0 = rest_3
                continue

def _plant(t_0, path_1, a_2):
    stack_3 = []
    while True:
        if t_0 is None:
            chosen_4 = (None, None, None,)
        else:
            chosen_4 = t_0
        value_5 = chosen_4
        if value_5 is None:
            result_6 = None
        else:
            even_7 = value_5[0]
            here_8 = value_5[1]
            odd_9 = value_5[2]
            if (((path_1 & 1) == 1) if (1 < path_1) else False):
                rest_10 = (path_1 >> 1)
                stack_3.append((0, even_7, here_8,))
                t_0 = odd_9
                path_1 = rest_10
                continue
            elif (((path_1 & 1) == 0) if (1 < path_1) else False):
                rest_11 = (path_1 >> 1)
                stack_3.append((1, here_8, odd_9,))
                t_0 = even_7
                path_1 = rest_11
                continue
            else:
                result_6 = (even_7, (a_2,), odd_9,)
        while True:
            if not stack_3:
                return result_6
            frame_12 = stack_3.pop()
            if frame_12[0] == 0:
                even_7 = frame_12[1]
                here_8 = frame_12[2]
                result_13 = result_6
                result_6 = (even_7, here_8, result_13,)
            else:
                here_8 = frame_12[1]
                odd_9 = frame_12[2]
                result_14 = result_6
                result_6 = (result_14, here_8, odd_9,)

def _put(t_0, key_1, a_2):
    value_3 = (key_1 + 1)
    if (0 < value_3):
        path_4 = value_3
        return _plant(t_0, path_4, a_2)
    else:
        return t_0

def _descend(t_0, path_1):
    while True:
        if t_0 is None:
            return None
        else:
            even_2 = t_0[0]
            here_3 = t_0[1]
            odd_4 = t_0[2]
            if (((path_1 & 1) == 1) if (1 < path_1) else False):
                rest_5 = (path_1 >> 1)
                t_0 = odd_4
                path_1 = rest_5
                continue
            elif (((path_1 & 1) == 0) if (1 < path_1) else False):
                rest_6 = (path_1 >> 1)
                t_0 = even_2
                path_1 = rest_6
                continue
            else:
                return here_3

def _get(t_0, key_1):
    value_2 = (key_1 + 1)
    if (0 < value_2):
        path_3 = value_2
        return _descend(t_0, path_3)
    else:
        return None

def _group(t_0, key_1):
    value_2 = _get(t_0, key_1)
    if (not (value_2 is None)):
        l_3 = value_2[0]
        return l_3
    else:
        return None

def _rev_append(l_0, l_1):
    while True:
        if l_0 is None:
            return l_1
        else:
            a_2 = l_0[0]
            l_3 = l_0[1]
            l_0 = l_3
            l_1 = (a_2, l_1,)
            continue

def _rev_prime(l_0):
    return _rev_append(l_0, None)

def _groups_local1(key_of_0, l_1, a_2):
    while True:
        if l_1 is None:
            return a_2
        else:
            b_3 = l_1[0]
            t_4 = l_1[1]
            l_1 = t_4
            a_2 = _put(a_2, key_of_0(b_3), (b_3, _group(a_2, key_of_0(b_3)),))
            continue

def _groups(key_of_0, l_1):
    return _groups_local1(key_of_0, _rev_prime(l_1), None)

def _distinct_local1(k_0):
    return k_0

def _distinct_local2(alike_0, l_1):
    while True:
        if l_1 is None:
            return True
        else:
            a_2 = l_1[0]
            l_3 = l_1[1]
            value_4 = _group(alike_0, a_2)
            if value_4 is None:
                return False
            else:
                l_5 = value_4[1]
                if l_5 is None:
                    l_1 = l_3
                    continue
                else:
                    return False

def _distinct(l_0):
    alike_1 = _groups((lambda p0: _distinct_local1(p0)), l_0)
    return _distinct_local2(alike_1, l_0)

def _app(l_0, m_1):
    stack_2 = []
    while True:
        if l_0 is None:
            result_3 = m_1
        else:
            a_4 = l_0[0]
            l_5 = l_0[1]
            stack_2.append((0, a_4,))
            l_0 = l_5
            continue
        while True:
            if not stack_2:
                return result_3
            frame_6 = stack_2.pop()
            a_4 = frame_6[1]
            result_7 = result_3
            result_3 = (a_4, result_7,)

def _thresholds_local1(l_0):
    stack_1 = []
    while True:
        if l_0 is None:
            result_2 = None
        else:
            x_3 = l_0[0]
            t_4 = l_0[1]
            stack_1.append((0, x_3,))
            l_0 = t_4
            continue
        while True:
            if not stack_1:
                return result_2
            frame_5 = stack_1.pop()
            x_3 = frame_5[1]
            result_6 = result_2
            if (not (x_3 is None)):
                n_7 = x_3[0]
                chosen_8 = (n_7, None,)
            else:
                chosen_8 = None
            result_2 = _app(chosen_8, result_6)

def _thresholds(l_0):
    return _thresholds_local1((l_0[2], (l_0[3], (l_0[4], (l_0[5], None,),),),))

def _proper_limit(l_0):
    if _if_any((lambda p0: _distinct(p0)), l_0[0]):
        chosen_1 = _if_any((lambda p0: _distinct(p0)), l_0[1])
    else:
        chosen_1 = False
    if chosen_1:
        value_2 = _thresholds(l_0)
        if value_2 is None:
            return False
        else:
            n_3 = value_2[0]
            l_4 = value_2[1]
            if l_4 is None:
                return (0 <= n_3)
            else:
                return False
    else:
        return False

def _not_negative(d_0):
    return (0 <= d_0[0])

def _above_zero(d_0):
    return (0 < d_0[0])

def make_zero():
    return (0, 0,)

def _instance_flaw_local1(l_0):
    stack_1 = []
    while True:
        if l_0 is None:
            result_2 = None
        else:
            a_3 = l_0[0]
            t_4 = l_0[1]
            stack_1.append((0, a_3,))
            l_0 = t_4
            continue
        while True:
            if not stack_1:
                return result_2
            frame_5 = stack_1.pop()
            a_3 = frame_5[1]
            result_6 = result_2
            result_2 = (a_3[1], result_6,)

def _instance_flaw_local2(stock_0, funded_1, l_2):
    while True:
        if l_2 is None:
            return True
        else:
            a_3 = l_2[0]
            l_4 = l_2[1]
            p_5 = a_3[0]
            r_6 = a_3[1]
            if _present(stock_0(p_5)):
                chosen_7 = _present(stock_0(r_6))
            else:
                chosen_7 = False
            if chosen_7:
                chosen_8 = (not funded_1(p_5))
            else:
                chosen_8 = False
            if chosen_8:
                l_2 = l_4
                continue
            else:
                return False

def _instance_flaw_local3(good_count_0, l_1):
    while True:
        if l_1 is None:
            return True
        else:
            a_2 = l_1[0]
            l_3 = l_1[1]
            if (a_2[0] < good_count_0):
                l_1 = l_3
                continue
            else:
                return False

def _instance_flaw_local4(l_0):
    while True:
        if l_0 is None:
            return True
        else:
            a_1 = l_0[0]
            l_2 = l_0[1]
            if _if_any((lambda p0: (lambda p1: (p0 <= p1)))(0), a_1):
                l_0 = l_2
                continue
            else:
                return False

def _instance_flaw_local5(pat_0):
    k_1 = pat_0[0]
    l_2 = pat_0[1]
    if _proper_limit(l_2):
        return None
    else:
        return (("BadLimit", k_1,),)

def _instance_flaw_local7(stock_0, l_1):
    while True:
        if l_1 is None:
            return True
        else:
            a_2 = l_1[0]
            l_3 = l_1[1]
            if _present(stock_0(a_2)):
                l_1 = l_3
                continue
            else:
                return False

def _instance_flaw_local6(stock_0, l_1):
    if _distinct(l_1):
        return _instance_flaw_local7(stock_0, l_1)
    else:
        return False

def _instance_flaw_local8(l_0):
    while True:
        if l_0 is None:
            return True
        else:
            a_1 = l_0[0]
            l_2 = l_0[1]
            if _not_negative(a_1[1]):
                l_0 = l_2
                continue
            else:
                return False

def _instance_flaw_local9(l_0):
    while True:
        if l_0 is None:
            return True
        else:
            a_1 = l_0[0]
            l_2 = l_0[1]
            if _above_zero(a_1[1]):
                l_0 = l_2
                continue
            else:
                return False

def _instance_flaw_local10(entries_0, l_1):
    while True:
        if l_1 is None:
            return True
        else:
            a_2 = l_1[0]
            l_3 = l_1[1]
            if (a_2[0] < entries_0):
                chosen_4 = _above_zero(a_2[1])
            else:
                chosen_4 = False
            if chosen_4:
                l_1 = l_3
                continue
            else:
                return False

def _instance_flaw(w_0):
    people_1 = _length(w_0[2])
    entries_2 = _length(w_0[4])
    stock_3 = lookup(None, _numbered(w_0[4]))
    good_count_4 = _goods_in(w_0)
    funds_5 = _or_else(None, w_0[14])
    funded_6 = _member(_instance_flaw_local1(funds_5))
    if (1 <= people_1):
        chosen_7 = (people_1 <= 20000)
    else:
        chosen_7 = False
    if chosen_7:
        if ((people_1 * entries_2) <= 20000000):
            if _is_before(3, w_0[0]):
                chosen_8 = _uses_format_3(w_0)
            else:
                chosen_8 = False
            if (not chosen_8):
                if _is_before(2, w_0[0]):
                    chosen_9 = _has_format_2_key(w_0)
                else:
                    chosen_9 = False
                if (not chosen_9):
                    if _instance_flaw_local2(stock_3, funded_6, funds_5):
                        if (good_count_4 <= w_0[1]):
                            chosen_10 = _instance_flaw_local3(good_count_4, _the_goods(w_0))
                        else:
                            chosen_10 = False
                        if chosen_10:
                            chosen_11 = _instance_flaw_local4(w_0[4])
                        else:
                            chosen_11 = False
                        if chosen_11:
                            if _if_any((lambda p0: (lambda p1: (p0 <= p1)))(0), w_0[5]):
                                value_12 = _for_each(_numbered(_or_else(None, w_0[6])), (lambda p0: _instance_flaw_local5(p0)))
                                if (not (value_12 is None)):
                                    found_13 = value_12[0]
                                    return (found_13,)
                                else:
                                    if _if_any((lambda p0: (lambda p1: _instance_flaw_local6(p0, p1)))(stock_3), w_0[7]):
                                        if _instance_flaw_local8(_or_else(None, w_0[8])):
                                            if _if_any((lambda p0: _not_negative(p0)), w_0[9]):
                                                if _instance_flaw_local9(_or_else(None, w_0[10])):
                                                    if _not_negative(_or_else(_zero, w_0[12])):
                                                        if _instance_flaw_local10(entries_2, _or_else(None, w_0[13])):
                                                            return None
                                                        else:
                                                            return (("BadMoney",),)
                                                    else:
                                                        found_14 = ("BadTolerance",)
                                                        return (found_14,)
                                                else:
                                                    found_15 = ("BadEntitlements",)
                                                    return (found_15,)
                                            else:
                                                found_16 = ("BadSpend",)
                                                return (found_16,)
                                        else:
                                            found_17 = ("BadCosts",)
                                            return (found_17,)
                                    else:
                                        found_18 = ("BadHandOut",)
                                        return (found_18,)
                            else:
                                found_19 = ("BadBudget",)
                                return (found_19,)
                        else:
                            found_20 = ("BadPool",)
                            return (found_20,)
                    else:
                        found_21 = ("BadFunds",)
                        return (found_21,)
                else:
                    found_22 = ("UsesFormat", 2,)
                    return (found_22,)
            else:
                found_23 = ("UsesFormat", 3,)
                return (found_23,)
        else:
            found_24 = ("TooManyVariables",)
            return (found_24,)
    else:
        found_25 = ("BadAgentCount",)
        return (found_25,)

def _format_if_any(format_of_0, o_1):
    if (not (o_1 is None)):
        a_2 = o_1[0]
        return format_of_0(a_2)
    else:
        return 1

def _format_of_step(s_0):
    if s_0[0] == "EnvyCap":
        return 2
    elif s_0[0] == "EnvyRelief":
        return 3
    elif s_0[0] == "EnvyWithout":
        return 2
    elif s_0[0] == "EnvyWithoutOwn":
        return 3
    elif s_0[0] == "HandOut":
        return 2
    elif s_0[0] == "Funds":
        return 3
    elif s_0[0] == "Spend":
        return 2
    elif s_0[0] == "Limit":
        a_1 = s_0[2]
        i_2 = s_0[3]
        if (not (a_1 is None)):
            if (not (i_2 is None)):
                return 3
            else:
                return 2
        else:
            return 3
    elif s_0[0] == "Needs":
        return 3
    elif s_0[0] == "TotalValue":
        return 3
    else:
        return 1

def _format_of_steps_local1(l_0, a_1):
    while True:
        if l_0 is None:
            return a_1
        else:
            b_2 = l_0[0]
            t_3 = l_0[1]
            value_4 = _format_of_step(b_2)
            l_0 = t_3
            a_1 = (a_1 if a_1 > value_4 else value_4)
            continue

def _format_of_steps(steps_0):
    return _format_of_steps_local1(steps_0, 1)

def _format_of_bound(b_0):
    if _present(b_0[1]):
        chosen_1 = 2
    else:
        chosen_1 = 1
    value_2 = chosen_1
    value_3 = _format_of_steps(b_0[2])
    return (value_2 if value_2 > value_3 else value_3)

def _format_of_certificate(c_0):
    if c_0[0] == "BranchProof":
        steps_1 = c_0[1]
        return _format_of_steps(steps_1)
    else:
        return 1

def _format_of_closest_local1(b_0):
    return _format_of_certificate(b_0[1])

def _format_of_closest(plan_0):
    of_bound_1 = (lambda p0: (lambda p1: _format_if_any(p0, p1)))((lambda p0: _format_of_closest_local1(p0)))
    value_2 = of_bound_1(plan_0[2])
    value_3 = of_bound_1(plan_0[3])
    value_4 = (value_2 if value_2 > value_3 else value_3)
    return (2 if 2 > value_4 else value_4)

def _format_of_claim(c_0):
    if c_0[0] == "SaysFeasible":
        minimality_1 = c_0[2]
        lower_bound_2 = c_0[3]
        maximality_3 = c_0[4]
        upper_bound_4 = c_0[5]
        if (not (maximality_3 is None)):
            return 3
        else:
            if (not (upper_bound_4 is None)):
                return 3
            else:
                value_5 = _format_if_any((lambda p0: _format_of_bound(p0)), minimality_1)
                value_6 = _format_if_any((lambda p0: _format_of_bound(p0)), lower_bound_2)
                return (value_5 if value_5 > value_6 else value_6)
    elif c_0[0] == "SaysInfeasible":
        evidence_7 = c_0[1]
        closest_8 = c_0[2]
        value_9 = _format_of_certificate(evidence_7)
        value_10 = _format_if_any((lambda p0: _format_of_closest(p0)), closest_8)
        return (value_9 if value_9 > value_10 else value_10)
    else:
        return 1

def _read_least(in_minimality_0, in_lower_bound_1, amount_2, proof_3, minimality_4, lower_bound_5):
    if (not (minimality_4 is None)):
        b_6 = minimality_4[0]
        if (not (lower_bound_5 is None)):
            return ("Inr", (in_lower_bound_1, ("TwoClaims",),),)
        else:
            value_7 = amount_2(b_6)
            if value_7[0] == "Inl":
                s_8 = value_7[1]
                return ("Inl", ("Minimality", s_8, proof_3(b_6),),)
            else:
                f_9 = value_7[1]
                return ("Inr", (in_minimality_0, f_9,),)
    else:
        if (not (lower_bound_5 is None)):
            b_10 = lower_bound_5[0]
            value_11 = amount_2(b_10)
            if value_11[0] == "Inl":
                s_12 = value_11[1]
                return ("Inl", ("LowerBound", s_12, proof_3(b_10),),)
            else:
                f_13 = value_11[1]
                return ("Inr", (in_lower_bound_1, f_13,),)
        else:
            return ("Inl", ("NoClaim",),)

def _to_pos(z_0):
    if (0 < z_0):
        p_1 = z_0
        return p_1
    else:
        return 1

def _ratio(d_0):
    if (d_0[1] < 0):
        value_1 = (-d_0[1])
        return (d_0[0], _to_pos((10 ** value_1 if value_1 >= 0 else 0)),)
    else:
        value_2 = d_0[1]
        return ((d_0[0] * (10 ** value_2 if value_2 >= 0 else 0)), 1,)

def _exactly(scale_0, d_1):
    q_2 = _ratio(d_1)
    n_3 = (q_2[0] * scale_0)
    value_4 = q_2[1]
    if ((n_3 % value_4 if value_4 else n_3) == 0):
        value_5 = q_2[1]
        return ((n_3 // value_5 if value_5 else 0),)
    else:
        return None

def _in_steps(per_unit_0, d_1):
    value_2 = _exactly(per_unit_0, d_1)
    if (not (value_2 is None)):
        n_3 = value_2[0]
        return ("Inl", n_3,)
    else:
        return ("Inr", ("NotWholeSteps",),)

def _search_places(fuel_0, d_1, low_2, high_3):
    while True:
        if (fuel_0 == 0):
            return high_3
        else:
            fuel_4 = (fuel_0 - 1)
            if (high_3 <= low_2):
                return high_3
            else:
                value_5 = (low_2 + high_3)
                middle_6 = (value_5 // 2 if 2 else 0)
                value_7 = _exactly((10 ** middle_6 if middle_6 >= 0 else 0), d_1)
                if (not (value_7 is None)):
                    fuel_0 = fuel_4
                    high_3 = middle_6
                    continue
                else:
                    fuel_0 = fuel_4
                    low_2 = (middle_6 + 1)
                    continue

def _places_local1(l_0, a_1):
    while True:
        if l_0 is None:
            return a_1
        else:
            b_2 = l_0[0]
            t_3 = l_0[1]
            if ((-b_2[1]) <= a_1):
                chosen_4 = a_1
            else:
                chosen_4 = _search_places(32, b_2, a_1, (-b_2[1]))
            l_0 = t_3
            a_1 = chosen_4
            continue

def _places(l_0):
    return _places_local1(l_0, 0)

def _scale_of(l_0):
    value_1 = _places(l_0)
    return (10 ** value_1 if value_1 >= 0 else 0)

def _table_scale_local1(l_0):
    stack_1 = []
    while True:
        if l_0 is None:
            result_2 = None
        else:
            a_3 = l_0[0]
            t_4 = l_0[1]
            stack_1.append((0, a_3,))
            l_0 = t_4
            continue
        while True:
            if not stack_1:
                return result_2
            frame_5 = stack_1.pop()
            a_3 = frame_5[1]
            result_6 = result_2
            result_2 = (a_3[1], result_6,)

def _table_scale(entries_0):
    return _scale_of(_table_scale_local1(entries_0))

def _cost_steps(w_0):
    return _table_scale(_or_else(None, w_0[8]))

def _stated_amount(w_0, b_1):
    value_2 = b_1[0]
    if (not (value_2 is None)):
        s_3 = value_2[0]
        value_4 = b_1[1]
        if (not (value_4 is None)):
            return ("Inr", ("WrongMeasure",),)
        else:
            value_5 = w_0[8]
            if (not (value_5 is None)):
                return ("Inr", ("WrongMeasure",),)
            else:
                return ("Inl", s_3,)
    else:
        value_6 = b_1[1]
        if (not (value_6 is None)):
            k_7 = value_6[0]
            value_8 = w_0[8]
            if (not (value_8 is None)):
                return _in_steps(_cost_steps(w_0), k_7)
            else:
                return ("Inr", ("WrongMeasure",),)
        else:
            return ("Inr", ("WrongMeasure",),)

def _most_places_local2(l_0):
    stack_1 = []
    while True:
        if l_0 is None:
            result_2 = None
        else:
            a_3 = l_0[0]
            t_4 = l_0[1]
            stack_1.append((0, a_3,))
            l_0 = t_4
            continue
        while True:
            if not stack_1:
                return result_2
            frame_5 = stack_1.pop()
            a_3 = frame_5[1]
            result_6 = result_2
            result_2 = (a_3[1], result_6,)

def _most_places_local1(l_0):
    stack_1 = []
    while True:
        if l_0 is None:
            result_2 = 0
        else:
            b_3 = l_0[0]
            t_4 = l_0[1]
            stack_1.append((0, b_3,))
            l_0 = t_4
            continue
        while True:
            if not stack_1:
                return result_2
            frame_5 = stack_1.pop()
            b_3 = frame_5[1]
            result_6 = result_2
            value_7 = _places(_most_places_local2(b_3))
            result_2 = (value_7 if value_7 > result_6 else result_6)

def _most_places(w_0):
    return _most_places_local1(w_0[2])

def _envy_steps(w_0):
    value_1 = _most_places(w_0)
    return _to_pos((10 ** value_1 if value_1 >= 0 else 0))

def _stated_loss(w_0, b_1):
    value_2 = _in_steps(_envy_steps(w_0), b_1[0])
    if value_2[0] == "Inl":
        t_3 = value_2[1]
        return ("Inl", (-t_3),)
    else:
        f_4 = value_2[1]
        return ("Inr", f_4,)

def _without_exhausted_local1(good_count_0, entries_1, l_2):
    stack_3 = []
    while True:
        if l_2 is None:
            result_4 = None
        else:
            x_5 = l_2[0]
            l_6 = l_2[1]
            y_7 = x_5[0]
            n_8 = x_5[1]
            r_9 = y_7[1]
            if (not (n_8 == 0)):
                chosen_10 = True
            else:
                chosen_10 = (r_9 < good_count_0)
            if chosen_10:
                chosen_11 = True
            else:
                chosen_11 = (not (r_9 < entries_1))
            if chosen_11:
                stack_3.append((0, x_5,))
                l_2 = l_6
                continue
            else:
                l_2 = l_6
                continue
        while True:
            if not stack_3:
                return result_4
            frame_12 = stack_3.pop()
            x_5 = frame_12[1]
            result_13 = result_4
            result_4 = (x_5, result_13,)

def _without_exhausted(w_0, t_1):
    good_count_2 = _goods_in(w_0)
    entries_3 = _length(w_0[4])
    return _without_exhausted_local1(good_count_2, entries_3, t_1)

def _answer_of_local1(w_0):
    bound_steps_1 = w_0[2]
    return bound_steps_1

def _answer_of_local2(p_0):
    y_1 = p_0[1]
    return y_1

def _answer_of_local3(per_unit_0, b_1):
    return _in_steps(per_unit_0, b_1[0])

def _answer_of_local4(p_0):
    y_1 = p_0[1]
    return y_1

def _answer_of(w_0, c_1):
    if c_1[0] == "SaysFeasible":
        t_2 = c_1[1]
        minimality_3 = c_1[2]
        lower_bound_4 = c_1[3]
        maximality_5 = c_1[4]
        upper_bound_6 = c_1[5]
        value_7 = _read_least("InMinimality", "InLowerBound", (lambda p0: (lambda p1: _stated_amount(p0, p1)))(w_0), (lambda p0: _answer_of_local1(p0)), minimality_3, lower_bound_4)
        if value_7[0] == "Inl":
            least_8 = value_7[1]
            value_9 = _read_least("InMaximality", "InUpperBound", (lambda p0: (lambda p1: _stated_loss(p0, p1)))(w_0), (lambda p0: _answer_of_local2(p0)), maximality_5, upper_bound_6)
            if value_9[0] == "Inl":
                best_10 = value_9[1]
                return ("Inl", ("Feasible", _without_exhausted(w_0, t_2), least_8, best_10,),)
            else:
                found_11 = value_9[1]
                return ("Inr", found_11,)
        else:
            found_12 = value_7[1]
            return ("Inr", found_12,)
    elif c_1[0] == "SaysInfeasible":
        evidence_13 = c_1[1]
        closest_14 = c_1[2]
        if (not (closest_14 is None)):
            plan_15 = closest_14[0]
            per_unit_16 = _envy_steps(w_0)
            value_17 = _in_steps(per_unit_16, plan_15[1])
            if value_17[0] == "Inl":
                n_18 = value_17[1]
                value_19 = _read_least("InClosestMinimality", "InClosestLowerBound", (lambda p0: (lambda p1: _answer_of_local3(p0, p1)))(per_unit_16), (lambda p0: _answer_of_local4(p0)), plan_15[2], plan_15[3])
                if value_19[0] == "Inl":
                    claim_20 = value_19[1]
                    return ("Inl", ("Closest", evidence_13, _without_exhausted(w_0, plan_15[0]), per_unit_16, n_18, claim_20,),)
                else:
                    found_21 = value_19[1]
                    return ("Inr", found_21,)
            else:
                f_22 = value_17[1]
                return ("Inr", ("InClosest", f_22,),)
        else:
            return ("Inl", ("Infeasible", evidence_13,),)
    else:
        return ("Inl", ("Unknown",),)

def _index_of_local1(e_0):
    value_1 = e_0[0]
    x_2 = value_1[0]
    return x_2

def _index_of_local2(e_0):
    value_1 = e_0[0]
    y_2 = value_1[1]
    return y_2

def _index_of_local4(l_0):
    stack_1 = []
    while True:
        if l_0 is None:
            result_2 = None
        else:
            a_3 = l_0[0]
            t_4 = l_0[1]
            stack_1.append((0, a_3,))
            l_0 = t_4
            continue
        while True:
            if not stack_1:
                return result_2
            frame_5 = stack_1.pop()
            a_3 = frame_5[1]
            result_6 = result_2
            result_2 = ((a_3[0][1], a_3[1],), result_6,)

def _index_of_local3(by_agent_0, a_1):
    return _index_of_local4(_group(by_agent_0, a_1))

def _index_of_local6(p_0):
    x_1 = p_0[0]
    return x_1

def _index_of_local5(given_0, a_1):
    return _groups((lambda p0: _index_of_local6(p0)), given_0(a_1))

def _index_of(t_0):
    by_agent_1 = _groups((lambda p0: _index_of_local1(p0)), t_0)
    by_good_2 = _groups((lambda p0: _index_of_local2(p0)), t_0)
    given_3 = Cache((lambda p0: (lambda p1: _index_of_local3(p0, p1)))(by_agent_1)).__getitem__
    return (given_3, Cache((lambda p0: (lambda p1: _group(p0, p1)))(by_good_2)).__getitem__, Cache((lambda p0: (lambda p1: _index_of_local5(p0, p1)))(given_3)).__getitem__,)

def _at_part(p_0, found_1):
    if (not (found_1 is None)):
        f_2 = found_1[0]
        return ((p_0, f_2,),)
    else:
        return None

def _is_agent(p_0, a_1):
    return (a_1 < p_0[0])

def _is_good(p_0, r_1):
    return (r_1 < p_0[1])

def _is_variable(p_0, v_1):
    if _is_agent(p_0, v_1[0]):
        return _is_good(p_0, v_1[1])
    else:
        return False

def _counts_fault_local1(m_0, pat_1):
    v_2 = pat_1[0]
    n_3 = pat_1[1]
    a_4 = v_2[0]
    r_5 = v_2[1]
    if _is_variable(m_0[0], (a_4, r_5,)):
        if (0 <= n_3):
            return None
        else:
            return (("NegativeCount", a_4, r_5,),)
    else:
        found_6 = ("NotAGood", r_5,)
        return (found_6,)

def _counts_fault(m_0, t_1):
    return _for_each(t_1, (lambda p0: (lambda p1: _counts_fault_local1(p0, p1)))(m_0))

def _goods(p_0):
    return _seq(0, p_0[1])

def _weigh(v_0, h_1, so_far_2):
    while True:
        if h_1 is None:
            return so_far_2
        else:
            p_3 = h_1[0]
            rest_4 = h_1[1]
            i_5 = p_3[0]
            n_6 = p_3[1]
            h_1 = rest_4
            so_far_2 = (so_far_2 + (v_0(i_5) * n_6))
            continue

def _counted_in_local1(rate_0, i_1, l_2):
    stack_3 = []
    while True:
        if l_2 is None:
            result_4 = 0
        else:
            b_5 = l_2[0]
            t_6 = l_2[1]
            stack_3.append((0, b_5,))
            l_2 = t_6
            continue
        while True:
            if not stack_3:
                return result_4
            frame_7 = stack_3.pop()
            b_5 = frame_7[1]
            result_8 = result_4
            given_9 = i_1[0]
            result_4 = (_weigh(rate_0(b_5), given_9(b_5), 0) + result_8)

def _counted_in_local3(counted_0, l_1):
    stack_2 = []
    while True:
        if l_1 is None:
            result_3 = 0
        else:
            b_4 = l_1[0]
            t_5 = l_1[1]
            stack_2.append((0, b_4,))
            l_1 = t_5
            continue
        while True:
            if not stack_2:
                return result_3
            frame_6 = stack_2.pop()
            b_4 = frame_6[1]
            result_7 = result_3
            if counted_0(b_4[0][0]):
                y_8 = b_4[1]
                chosen_9 = y_8
            else:
                chosen_9 = 0
            result_3 = (chosen_9 + result_7)

def _counted_in_local2(counted_0, i_1, l_2):
    stack_3 = []
    while True:
        if l_2 is None:
            result_4 = 0
        else:
            b_5 = l_2[0]
            t_6 = l_2[1]
            stack_3.append((0, b_5,))
            l_2 = t_6
            continue
        while True:
            if not stack_3:
                return result_4
            frame_7 = stack_3.pop()
            b_5 = frame_7[1]
            result_8 = result_4
            r_9 = b_5[0]
            c_10 = b_5[1]
            takers_11 = i_1[1]
            result_4 = ((c_10 * _counted_in_local3(counted_0, takers_11(r_9))) + result_8)

def _counted_in_local4(l_0):
    stack_1 = []
    while True:
        if l_0 is None:
            result_2 = 0
        else:
            b_3 = l_0[0]
            t_4 = l_0[1]
            stack_1.append((0, b_3,))
            l_0 = t_4
            continue
        while True:
            if not stack_1:
                return result_2
            frame_5 = stack_1.pop()
            b_3 = frame_5[1]
            result_6 = result_2
            result_2 = (b_3[1] + result_6)

def _counted_in(i_0, t_1):
    if t_1[0] == "Received":
        people_2 = t_1[1]
        rate_3 = t_1[2]
        return _counted_in_local1(rate_3, i_0, people_2)
    elif t_1[0] == "GivenOut":
        counted_4 = t_1[1]
        rates_5 = t_1[2]
        return _counted_in_local2(counted_4, i_0, rates_5)
    else:
        a_6 = t_1[1]
        r_7 = t_1[2]
        given_by_good_8 = i_0[2]
        return _counted_in_local4(_group(given_by_good_8(a_6), r_7))

def _met(i_0, c_1):
    if (not (c_1 is None)):
        c_2 = c_1[0]
        if c_2[0] == "AtLeast":
            n_3 = c_2[1]
            t_4 = c_2[2]
            return (n_3 <= _counted_in(i_0, t_4))
        else:
            n_5 = c_2[1]
            t_6 = c_2[2]
            return (_counted_in(i_0, t_6) <= n_5)
    else:
        return True

def _drawn_local1(x_0):
    return True

def _drawn_local2(l_0):
    stack_1 = []
    while True:
        if l_0 is None:
            result_2 = None
        else:
            a_3 = l_0[0]
            t_4 = l_0[1]
            stack_1.append((0, a_3,))
            l_0 = t_4
            continue
        while True:
            if not stack_1:
                return result_2
            frame_5 = stack_1.pop()
            a_3 = frame_5[1]
            result_6 = result_2
            result_2 = ((a_3, (-1),), result_6,)

def _drawn(m_0, r_1):
    funded_by_2 = m_0[4]
    return ("GivenOut", (lambda p0: _drawn_local1(p0)), ((r_1, 1,), _drawn_local2(funded_by_2(r_1)),),)

def _supply_condition(m_0, r_1):
    value_2 = m_0[0]
    supply_3 = value_2[4]
    value_4 = supply_3(r_1)
    if (not (value_4 is None)):
        n_5 = value_4[0]
        return (("AtMost", n_5, _drawn(m_0, r_1),),)
    else:
        return None

def _funds_condition(m_0, r_1):
    funded_by_2 = m_0[4]
    value_3 = funded_by_2(r_1)
    if value_3 is None:
        return None
    else:
        return (("AtLeast", 0, _drawn(m_0, r_1),),)

def _hand_out_condition(m_0, r_1):
    hand_out_2 = m_0[6]
    if hand_out_2(r_1):
        value_3 = m_0[0]
        supply_4 = value_3[4]
        value_5 = supply_4(r_1)
        if (not (value_5 is None)):
            n_6 = value_5[0]
            return (("AtLeast", n_6, _drawn(m_0, r_1),),)
        else:
            return None
    else:
        return None

def _goods_fault_local1(i_0, m_1, r_2):
    if _met(i_0, _supply_condition(m_1, r_2)):
        if _met(i_0, _funds_condition(m_1, r_2)):
            if _met(i_0, _hand_out_condition(m_1, r_2)):
                return None
            else:
                return (("Breaks", ("HandOut", r_2,),),)
        else:
            found_3 = ("Breaks", ("Funds", r_2,),)
            return (found_3,)
    else:
        found_4 = ("Breaks", ("Supply", r_2,),)
        return (found_4,)

def _goods_fault(m_0, i_1):
    return _for_each(_goods(m_0[0]), (lambda p0, p1: (lambda p2: _goods_fault_local1(p0, p1, p2)))(i_1, m_0))

def _option_map(f_0, o_1):
    if (not (o_1 is None)):
        a_2 = o_1[0]
        return (f_0(a_2),)
    else:
        return None

def _ceiling(m_0, o_1):
    if o_1 == "Size":
        value_2 = m_0[0]
        budget_3 = value_2[5]
        return budget_3
    elif o_1 == "Cost":
        spend_4 = m_0[8]
        return spend_4
    else:
        return _option_map((lambda p0: (-p0)), m_0[10])

def _held_local1(p_0, a_1, l_2):
    stack_3 = []
    while True:
        if l_2 is None:
            result_4 = 0
        else:
            b_5 = l_2[0]
            t_6 = l_2[1]
            stack_3.append((0, b_5,))
            l_2 = t_6
            continue
        while True:
            if not stack_3:
                return result_4
            frame_7 = stack_3.pop()
            b_5 = frame_7[1]
            result_8 = result_4
            value_9 = p_0[2]
            result_4 = (value_9(a_1)(b_5) + result_8)

def _held(p_0, a_1, b_2):
    initial_3 = p_0[3]
    return _held_local1(p_0, a_1, initial_3(b_2))

def _agents(p_0):
    return _seq(0, p_0[0])

def _at_start_local1(m_0, l_1):
    stack_2 = []
    while True:
        if l_1 is None:
            result_3 = 0
        else:
            b_4 = l_1[0]
            t_5 = l_1[1]
            stack_2.append((0, b_4,))
            l_1 = t_5
            continue
        while True:
            if not stack_2:
                return result_3
            frame_6 = stack_2.pop()
            b_4 = frame_6[1]
            result_7 = result_3
            envy_steps_in_8 = m_0[3]
            result_3 = ((envy_steps_in_8(b_4) * _held(m_0[0], b_4, b_4)) + result_7)

def _at_start(m_0, o_1):
    if o_1 == "Loss":
        return (-_at_start_local1(m_0, _agents(m_0[0])))
    else:
        return 0

def _rate_of(m_0, o_1, a_2, r_3):
    if o_1 == "Size":
        return 1
    elif o_1 == "Cost":
        cost_4 = m_0[7]
        return cost_4(r_3)
    else:
        envy_steps_in_5 = m_0[3]
        value_6 = m_0[0]
        value_7 = value_6[2]
        return ((-envy_steps_in_5(a_2)) * value_7(a_2)(r_3))

def _ceiling_condition(m_0, o_1):
    value_2 = _ceiling(m_0, o_1)
    if (not (value_2 is None)):
        n_3 = value_2[0]
        return (("AtMost", (n_3 - _at_start(m_0, o_1)), ("Received", _agents(m_0[0]), (lambda p0, p1: (lambda p2: (lambda p3: _rate_of(p0, p1, p2, p3))))(m_0, o_1),),),)
    else:
        return None

def _groups_to_check_local1(l_0):
    stack_1 = []
    while True:
        if l_0 is None:
            result_2 = None
        else:
            a_3 = l_0[0]
            t_4 = l_0[1]
            stack_1.append((0, a_3,))
            l_0 = t_4
            continue
        while True:
            if not stack_1:
                return result_2
            frame_5 = stack_1.pop()
            a_3 = frame_5[1]
            result_6 = result_2
            result_2 = ((a_3,), result_6,)

def _groups_to_check_local2(l_0, l_1):
    stack_2 = []
    while True:
        if l_1 is None:
            result_3 = None
        else:
            x_4 = l_1[0]
            l_5 = l_1[1]
            binds_6 = l_0[0]
            if binds_6(x_4):
                stack_2.append((0, x_4,))
                l_1 = l_5
                continue
            else:
                l_1 = l_5
                continue
        while True:
            if not stack_2:
                return result_3
            frame_7 = stack_2.pop()
            x_4 = frame_7[1]
            result_8 = result_3
            result_3 = (x_4, result_8,)

def _groups_to_check(m_0, l_1):
    if l_1[2]:
        return (None, None,)
    else:
        return _groups_to_check_local1(_groups_to_check_local2(l_1, _agents(m_0[0])))

def _items(m_0):
    return _seq(0, m_0[1])

def _sets_to_check_local1(l_0):
    stack_1 = []
    while True:
        if l_0 is None:
            result_2 = None
        else:
            a_3 = l_0[0]
            t_4 = l_0[1]
            stack_1.append((0, a_3,))
            l_0 = t_4
            continue
        while True:
            if not stack_1:
                return result_2
            frame_5 = stack_1.pop()
            a_3 = frame_5[1]
            result_6 = result_2
            result_2 = ((a_3,), result_6,)

def _sets_to_check_local2(l_0, l_1):
    stack_2 = []
    while True:
        if l_1 is None:
            result_3 = None
        else:
            x_4 = l_1[0]
            l_5 = l_1[1]
            covers_6 = l_0[1]
            if covers_6(x_4):
                stack_2.append((0, x_4,))
                l_1 = l_5
                continue
            else:
                l_1 = l_5
                continue
        while True:
            if not stack_2:
                return result_3
            frame_7 = stack_2.pop()
            x_4 = frame_7[1]
            result_8 = result_3
            result_3 = (x_4, result_8,)

def _sets_to_check_local3(l_0):
    stack_1 = []
    while True:
        if l_0 is None:
            result_2 = None
        else:
            a_3 = l_0[0]
            t_4 = l_0[1]
            stack_1.append((0, a_3,))
            l_0 = t_4
            continue
        while True:
            if not stack_1:
                return result_2
            frame_5 = stack_1.pop()
            a_3 = frame_5[1]
            result_6 = result_2
            result_2 = ((a_3[0],), result_6,)

def _sets_to_check_local4(l_0):
    stack_1 = []
    while True:
        if l_0 is None:
            result_2 = None
        else:
            a_3 = l_0[0]
            t_4 = l_0[1]
            stack_1.append((0, a_3,))
            l_0 = t_4
            continue
        while True:
            if not stack_1:
                return result_2
            frame_5 = stack_1.pop()
            a_3 = frame_5[1]
            result_6 = result_2
            result_2 = ((a_3,), result_6,)

def _sets_to_check_local5(l_0, l_1):
    stack_2 = []
    while True:
        if l_1 is None:
            result_3 = None
        else:
            x_4 = l_1[0]
            l_5 = l_1[1]
            covers_6 = l_0[1]
            if covers_6(x_4):
                stack_2.append((0, x_4,))
                l_1 = l_5
                continue
            else:
                l_1 = l_5
                continue
        while True:
            if not stack_2:
                return result_3
            frame_7 = stack_2.pop()
            x_4 = frame_7[1]
            result_8 = result_3
            result_3 = (x_4, result_8,)

def _sets_to_check(m_0, i_1, l_2, who_3):
    if l_2[3]:
        if (not (who_3 is None)):
            a_4 = who_3[0]
            if l_2[4]:
                return _sets_to_check_local1(_sets_to_check_local2(l_2, _items(m_0)))
            else:
                given_5 = i_1[0]
                return _sets_to_check_local3(given_5(a_4))
        else:
            return _sets_to_check_local4(_sets_to_check_local5(l_2, _items(m_0)))
    else:
        return (None, None,)

def _group_named_local1(l_0, l_1):
    stack_2 = []
    while True:
        if l_1 is None:
            result_3 = None
        else:
            x_4 = l_1[0]
            l_5 = l_1[1]
            binds_6 = l_0[0]
            if binds_6(x_4):
                stack_2.append((0, x_4,))
                l_1 = l_5
                continue
            else:
                l_1 = l_5
                continue
        while True:
            if not stack_2:
                return result_3
            frame_7 = stack_2.pop()
            x_4 = frame_7[1]
            result_8 = result_3
            result_3 = (x_4, result_8,)

def _group_named(m_0, l_1, who_2):
    if (not (who_2 is None)):
        a_3 = who_2[0]
        if (not l_1[2]):
            chosen_4 = _is_agent(m_0[0], a_3)
        else:
            chosen_4 = False
        if chosen_4:
            binds_5 = l_1[0]
            chosen_6 = binds_5(a_3)
        else:
            chosen_6 = False
        if chosen_6:
            return ((a_3, None,),)
        else:
            return None
    else:
        if l_1[2]:
            return (_group_named_local1(l_1, _agents(m_0[0])),)
        else:
            return None

def _set_named(m_0, l_1, what_2):
    if (not (what_2 is None)):
        i_3 = what_2[0]
        if l_1[3]:
            chosen_4 = (i_3 < m_0[1])
        else:
            chosen_4 = False
        if chosen_4:
            covers_5 = l_1[1]
            chosen_6 = covers_5(i_3)
        else:
            chosen_6 = False
        if chosen_6:
            return ((lambda p0: (lambda p1: (p0 == p1)))(i_3),)
        else:
            return None
    else:
        if l_1[3]:
            return None
        else:
            return (l_1[1],)

def _had_local1(these_0, l_1):
    stack_2 = []
    while True:
        if l_1 is None:
            result_3 = 0
        else:
            b_4 = l_1[0]
            t_5 = l_1[1]
            stack_2.append((0, b_4,))
            l_1 = t_5
            continue
        while True:
            if not stack_2:
                return result_3
            frame_6 = stack_2.pop()
            b_4 = frame_6[1]
            result_7 = result_3
            if these_0(b_4):
                chosen_8 = 1
            else:
                chosen_8 = 0
            result_3 = (chosen_8 + result_7)

def _had(initial_0, group_1, these_2):
    stack_3 = []
    while True:
        if group_1 is None:
            result_4 = 0
        else:
            b_5 = group_1[0]
            t_6 = group_1[1]
            stack_3.append((0, b_5,))
            group_1 = t_6
            continue
        while True:
            if not stack_3:
                return result_4
            frame_7 = stack_3.pop()
            b_5 = frame_7[1]
            result_8 = result_4
            result_4 = (_had_local1(these_2, initial_0(b_5)) + result_8)

def _limit_condition_local1(these_0, x_1, r_2):
    if these_0(r_2):
        return 1
    else:
        return 0

def _limit_condition_local2(l_0):
    stack_1 = []
    while True:
        if l_0 is None:
            result_2 = None
        else:
            a_3 = l_0[0]
            t_4 = l_0[1]
            stack_1.append((0, a_3,))
            l_0 = t_4
            continue
        while True:
            if not stack_1:
                return result_2
            frame_5 = stack_1.pop()
            a_3 = frame_5[1]
            result_6 = result_2
            result_2 = ((a_3, 1,), result_6,)

def _limit_condition_local3(these_0, l_1):
    stack_2 = []
    while True:
        if l_1 is None:
            result_3 = None
        else:
            x_4 = l_1[0]
            l_5 = l_1[1]
            if these_0(x_4):
                stack_2.append((0, x_4,))
                l_1 = l_5
                continue
            else:
                l_1 = l_5
                continue
        while True:
            if not stack_2:
                return result_3
            frame_6 = stack_2.pop()
            x_4 = frame_6[1]
            result_7 = result_3
            result_3 = (x_4, result_7,)

def _limit_condition(m_0, l_1, who_2, what_3):
    value_4 = _group_named(m_0, l_1, who_2)
    if (not (value_4 is None)):
        group_5 = value_4[0]
        value_6 = _set_named(m_0, l_1, what_3)
        if (not (value_6 is None)):
            these_7 = value_6[0]
            missing_8 = (l_1[5] - _had(m_0[0][3], group_5, these_7))
            if (not (who_2 is None)):
                a_9 = who_2[0]
                if (not (what_3 is None)):
                    i_10 = what_3[0]
                    chosen_11 = ("Copies", a_9, i_10,)
                else:
                    chosen_11 = ("Received", (a_9, None,), (lambda p0: (lambda p1: (lambda p2: _limit_condition_local1(p0, p1, p2))))(these_7),)
            else:
                if (not (what_3 is None)):
                    i_12 = what_3[0]
                    chosen_11 = ("GivenOut", l_1[0], ((i_12, 1,), None,),)
                else:
                    chosen_11 = ("GivenOut", l_1[0], _limit_condition_local2(_limit_condition_local3(these_7, _goods(m_0[0]))),)
            count_13 = chosen_11
            if l_1[4]:
                chosen_14 = ("AtLeast", missing_8, count_13,)
            else:
                chosen_14 = ("AtMost", (0 if 0 > missing_8 else missing_8), count_13,)
            return (chosen_14,)
        else:
            return None
    else:
        return None

def _limit_fault_local2(i_0, m_1, l_2, who_3, number_4, what_5):
    if _met(i_0, _limit_condition(m_1, l_2, who_3, what_5)):
        return None
    else:
        return (("Breaks", ("Limit", number_4, who_3, what_5,),),)

def _limit_fault_local1(m_0, i_1, l_2, number_3, who_4):
    return _for_each(_sets_to_check(m_0, i_1, l_2, who_4), (lambda p0, p1, p2, p3, p4: (lambda p5: _limit_fault_local2(p0, p1, p2, p3, p4, p5)))(i_1, m_0, l_2, who_4, number_3))

def _limit_fault(m_0, i_1, number_2, l_3):
    return _for_each(_groups_to_check(m_0, l_3), (lambda p0, p1, p2, p3: (lambda p4: _limit_fault_local1(p0, p1, p2, p3, p4)))(m_0, i_1, l_3, number_2))

def _needs_condition(m_0, a_1):
    needs_2 = m_0[9]
    value_3 = needs_2(a_1)
    if (not (value_3 is None)):
        n_4 = value_3[0]
        return (("AtLeast", (n_4 - _held(m_0[0], a_1, a_1)), ("Received", (a_1, None,), m_0[0][2],),),)
    else:
        return None

def _holder_of_local1(l_0):
    stack_1 = []
    while True:
        if l_0 is None:
            result_2 = None
        else:
            a_3 = l_0[0]
            t_4 = l_0[1]
            stack_1.append((0, a_3,))
            l_0 = t_4
            continue
        while True:
            if not stack_1:
                return result_2
            frame_5 = stack_1.pop()
            a_3 = frame_5[1]
            result_6 = result_2
            result_2 = ((a_3, 1,), result_6,)

def _holder_of_local2(l_0):
    stack_1 = []
    while True:
        if l_0 is None:
            result_2 = None
        else:
            x_3 = l_0[0]
            l_4 = l_0[1]
            if (0 < x_3[1]):
                stack_1.append((0, x_3,))
                l_0 = l_4
                continue
            else:
                l_0 = l_4
                continue
        while True:
            if not stack_1:
                return result_2
            frame_5 = stack_1.pop()
            x_3 = frame_5[1]
            result_6 = result_2
            result_2 = (x_3, result_6,)

def _holder_of(m_0, i_1, b_2):
    entitlement_3 = m_0[11]
    value_4 = m_0[0]
    initial_5 = value_4[3]
    given_6 = i_1[0]
    return (b_2, entitlement_3(b_2), _app(_holder_of_local1(initial_5(b_2)), _holder_of_local2(given_6(b_2))),)

def _excused_local1(envy_0, factor_1, v_2, l_3):
    while True:
        if l_3 is None:
            return False
        else:
            a_4 = l_3[0]
            l_5 = l_3[1]
            if (envy_0 <= (factor_1 * v_2(a_4[0]))):
                return True
            else:
                l_3 = l_5
                continue

def _excused_local2(envy_0, own_factor_1, v_2, l_3):
    while True:
        if l_3 is None:
            return False
        else:
            a_4 = l_3[0]
            l_5 = l_3[1]
            if (envy_0 <= (own_factor_1 * v_2(a_4[0]))):
                return True
            else:
                l_3 = l_5
                continue

def _excused_local3(v_0, envy_1, factor_2, l_3):
    while True:
        if l_3 is None:
            return True
        else:
            a_4 = l_3[0]
            l_5 = l_3[1]
            if (v_0(a_4[0]) <= 0):
                chosen_6 = True
            else:
                chosen_6 = (envy_1 <= (factor_2 * v_0(a_4[0])))
            if chosen_6:
                l_3 = l_5
                continue
            else:
                return False

def _excused_local4(envy_0, own_factor_1, v_2, l_3):
    while True:
        if l_3 is None:
            return True
        else:
            a_4 = l_3[0]
            l_5 = l_3[1]
            if (envy_0 <= (own_factor_1 * v_2(a_4[0]))):
                l_3 = l_5
                continue
            else:
                return False

def _excused_local5(v_0, envy_1, factor_2, l_3):
    while True:
        if l_3 is None:
            return True
        else:
            a_4 = l_3[0]
            l_5 = l_3[1]
            if (v_0(a_4[0]) < 0):
                chosen_6 = True
            else:
                chosen_6 = (envy_1 <= (factor_2 * v_0(a_4[0])))
            if chosen_6:
                l_3 = l_5
                continue
            else:
                return False

def _excused_local6(envy_0, own_factor_1, v_2, l_3):
    while True:
        if l_3 is None:
            return True
        else:
            a_4 = l_3[0]
            l_5 = l_3[1]
            if (envy_0 <= (own_factor_1 * v_2(a_4[0]))):
                l_3 = l_5
                continue
            else:
                return False

def _excused(n_0, v_1, envy_2, factor_3, own_factor_4, h_5, chores_6):
    if n_0 == "EF":
        return False
    elif n_0 == "EF1":
        if _excused_local1(envy_2, factor_3, v_1, h_5):
            return True
        else:
            return _excused_local2(envy_2, own_factor_4, v_1, chores_6)
    elif n_0 == "EFX":
        if _excused_local3(v_1, envy_2, factor_3, h_5):
            return _excused_local4(envy_2, own_factor_4, v_1, chores_6)
        else:
            return False
    else:
        if _excused_local5(v_1, envy_2, factor_3, h_5):
            return _excused_local6(envy_2, own_factor_4, v_1, chores_6)
        else:
            return False

def _envied(n_0, a_1, v_2, q_3, factor_4, own_5, chores_6, others_7):
    while True:
        if others_7 is None:
            return None
        else:
            h_8 = others_7[0]
            rest_9 = others_7[1]
            b_10 = h_8[0]
            e_11 = h_8[1]
            h_12 = h_8[2]
            envy_13 = ((factor_4 * _weigh(v_2, h_12, 0)) - (e_11 * own_5))
            if (envy_13 <= 0):
                others_7 = rest_9
                continue
            else:
                if (a_1 == b_10):
                    chosen_14 = True
                else:
                    chosen_14 = _excused(n_0, v_2, envy_13, factor_4, ((-e_11) * q_3), h_12, chores_6)
                if chosen_14:
                    others_7 = rest_9
                    continue
                else:
                    return (("StillEnvious", a_1, b_10,),)

def _fairness_fault_local1(m_0, i_1, l_2):
    stack_3 = []
    while True:
        if l_2 is None:
            result_4 = None
        else:
            a_5 = l_2[0]
            t_6 = l_2[1]
            stack_3.append((0, a_5,))
            l_2 = t_6
            continue
        while True:
            if not stack_3:
                return result_4
            frame_7 = stack_3.pop()
            a_5 = frame_7[1]
            result_8 = result_4
            result_4 = (_holder_of(m_0, i_1, a_5), result_8,)

def _fairness_fault_local3(v_0, l_1):
    stack_2 = []
    while True:
        if l_1 is None:
            result_3 = None
        else:
            x_4 = l_1[0]
            l_5 = l_1[1]
            if (v_0(x_4[0]) < 0):
                stack_2.append((0, x_4,))
                l_1 = l_5
                continue
            else:
                l_1 = l_5
                continue
        while True:
            if not stack_2:
                return result_3
            frame_6 = stack_2.pop()
            x_4 = frame_6[1]
            result_7 = result_3
            result_3 = (x_4, result_7,)

def _fairness_fault_local2(m_0, q_1, n_2, holders_3, me_4):
    a_5 = me_4[0]
    value_6 = m_0[0]
    value_7 = value_6[2]
    v_8 = value_7(a_5)
    denominator_9 = m_0[2]
    own_10 = ((_weigh(v_8, me_4[2], 0) * q_1) + (m_0[13][0] * denominator_9(a_5)))
    return _envied(n_2, a_5, v_8, q_1, (me_4[1] * q_1), own_10, _fairness_fault_local3(v_8, me_4[2]), holders_3)

def _fairness_fault(m_0, i_1, n_2):
    holders_3 = _fairness_fault_local1(m_0, i_1, _agents(m_0[0]))
    q_4 = m_0[13][1]
    return _for_each(holders_3, (lambda p0, p1, p2, p3: (lambda p4: _fairness_fault_local2(p0, p1, p2, p3, p4)))(m_0, q_4, n_2, holders_3))

def _rules_fault_local1(m_0, i_1, pat_2):
    k_3 = pat_2[0]
    l_4 = pat_2[1]
    return _limit_fault(m_0, i_1, k_3, l_4)

def _rules_fault_local2(i_0, m_1, a_2):
    if _met(i_0, _needs_condition(m_1, a_2)):
        return None
    else:
        return (("Breaks", ("Needs", a_2,),),)

def _rules_fault(m_0, i_1):
    value_2 = _goods_fault(m_0, i_1)
    if (not (value_2 is None)):
        found_3 = value_2[0]
        return (found_3,)
    else:
        if _met(i_1, _ceiling_condition(m_0, "Size")):
            value_4 = _for_each(_numbered(m_0[5]), (lambda p0, p1: (lambda p2: _rules_fault_local1(p0, p1, p2)))(m_0, i_1))
            if (not (value_4 is None)):
                found_5 = value_4[0]
                return (found_5,)
            else:
                if _met(i_1, _ceiling_condition(m_0, "Cost")):
                    value_6 = _for_each(_agents(m_0[0]), (lambda p0, p1: (lambda p2: _rules_fault_local2(p0, p1, p2)))(i_1, m_0))
                    if (not (value_6 is None)):
                        found_7 = value_6[0]
                        return (found_7,)
                    else:
                        if _met(i_1, _ceiling_condition(m_0, "Loss")):
                            value_8 = m_0[12]
                            if (not (value_8 is None)):
                                n_9 = value_8[0]
                                return _fairness_fault(m_0, i_1, n_9)
                            else:
                                return None
                        else:
                            found_10 = ("Breaks", ("TotalValue",),)
                            return (found_10,)
                else:
                    found_11 = ("Breaks", ("Spend",),)
                    return (found_11,)
        else:
            found_12 = ("Breaks", ("Budget",),)
            return (found_12,)

def _least_fault_local1(s_0, n_1):
    return (n_1 <= s_0)

def _least_fault(exact_0, bound_1, required_2, lowest_3, own_4, refute_below_5, claim_6):
    if claim_6[0] == "NoClaim":
        if (not required_2):
            chosen_7 = None
        else:
            chosen_7 = (("Missing",),)
        return _at_part(exact_0, chosen_7)
    elif claim_6[0] == "Minimality":
        s_8 = claim_6[1]
        proof_9 = claim_6[2]
        if (s_8 == own_4):
            chosen_10 = refute_below_5(s_8)(proof_9)
        else:
            found_11 = ("WrongAmount",)
            chosen_10 = (found_11,)
        return _at_part(exact_0, chosen_10)
    else:
        s_12 = claim_6[1]
        proof_13 = claim_6[2]
        if (not required_2):
            chosen_14 = None
        else:
            chosen_14 = (("Missing",),)
        value_15 = _at_part(exact_0, chosen_14)
        if (not (value_15 is None)):
            found_16 = value_15[0]
            return (found_16,)
        else:
            if _if_any((lambda p0: (lambda p1: _least_fault_local1(p0, p1)))(s_12), lowest_3):
                chosen_17 = (s_12 < own_4)
            else:
                chosen_17 = False
            if chosen_17:
                chosen_18 = refute_below_5(s_12)(proof_13)
            else:
                found_19 = ("WrongAmount",)
                chosen_18 = (found_19,)
            return _at_part(bound_1, chosen_18)

def _amount_in(m_0, i_1, o_2):
    return (_at_start(m_0, o_2) + _counted_in(i_1, ("Received", _agents(m_0[0]), (lambda p0, p1: (lambda p2: (lambda p3: _rate_of(p0, p1, p2, p3))))(m_0, o_2),)))

def _spent(m_0):
    if m_0[14]:
        return "Cost"
    else:
        return "Size"

def _pairs_in(s_0):
    if s_0[0] == "Derive":
        rows_1 = s_0[1]
        return _length(rows_1)
    elif s_0[0] == "Close":
        rows_2 = s_0[1]
        return _length(rows_2)
    else:
        return 0

def _quota_of_local1(l_0, a_1):
    while True:
        if l_0 is None:
            return a_1
        else:
            b_2 = l_0[0]
            t_3 = l_0[1]
            l_0 = t_3
            a_1 = ((a_1 + 1) + _pairs_in(b_2))
            continue

def _quota_of(p_0, steps_1):
    n_2 = (p_0[0] * p_0[1])
    v_3 = (n_2 if n_2 < 1000000 else 1000000)
    p_4 = _quota_of_local1(steps_1, 0)
    return (n_2, ((4000000 + (20 * v_3)) + (20 * p_4)), ((40000000 + (100 * v_3)) + (1000 * p_4)),)

def _envy_terms(first_0, factor_1, w_2, values_3, later_4):
    while True:
        if values_3 is None:
            return later_4
        else:
            p_5 = values_3[0]
            rest_6 = values_3[1]
            r_7 = p_5[0]
            v_8 = p_5[1]
            c_9 = w_2((factor_1 * v_8))
            if (c_9 == 0):
                chosen_10 = later_4
            else:
                chosen_10 = (((first_0 + r_7), (-c_9),), later_4,)
            values_3 = rest_6
            later_4 = chosen_10
            continue

def _number_of(m_0, a_1, r_2):
    return ((a_1 * m_0[0][1]) + r_2)

def _allowance(m_0, a_1, k_2):
    denominator_3 = m_0[2]
    value_4 = (k_2 * (m_0[13][0] * denominator_3(a_1)))
    value_5 = m_0[13][1]
    return (value_4 // value_5 if value_5 else 0)

def _envy_row_local1(m_0, a_1, eb_2, w_3, f_4, later_5):
    valued_6 = f_4[1]
    return _envy_terms(_number_of(m_0, a_1, 0), (-eb_2), w_3, valued_6(a_1), later_5)

def _envy_row_local2(m_0, b_1, ea_2, w_3, f_4, a_5, later_6):
    valued_7 = f_4[1]
    return _envy_terms(_number_of(m_0, b_1, 0), ea_2, w_3, valued_7(a_5), later_6)

def _envy_row_local3(w_0, eb_1, v_2, l_3):
    stack_4 = []
    while True:
        if l_3 is None:
            result_5 = 0
        else:
            b_6 = l_3[0]
            t_7 = l_3[1]
            stack_4.append((0, b_6,))
            l_3 = t_7
            continue
        while True:
            if not stack_4:
                return result_5
            frame_8 = stack_4.pop()
            b_6 = frame_8[1]
            result_9 = result_5
            result_5 = (w_0(((-eb_1) * v_2(b_6))) + result_9)

def _envy_row_local4(w_0, ea_1, v_2, l_3):
    stack_4 = []
    while True:
        if l_3 is None:
            result_5 = 0
        else:
            b_6 = l_3[0]
            t_7 = l_3[1]
            stack_4.append((0, b_6,))
            l_3 = t_7
            continue
        while True:
            if not stack_4:
                return result_5
            frame_8 = stack_4.pop()
            b_6 = frame_8[1]
            result_9 = result_5
            result_5 = (w_0((ea_1 * v_2(b_6))) + result_9)

def _envy_row(m_0, f_1, a_2, b_3, w_4, f_5):
    if _is_agent(m_0[0], a_2):
        chosen_6 = _is_agent(m_0[0], b_3)
    else:
        chosen_6 = False
    if chosen_6:
        chosen_7 = (not (a_2 == b_3))
    else:
        chosen_7 = False
    if chosen_7:
        entitlement_8 = m_0[11]
        ea_9 = entitlement_8(a_2)
        entitlement_10 = m_0[11]
        eb_11 = entitlement_10(b_3)
        value_12 = m_0[0]
        value_13 = value_12[2]
        v_14 = value_13(a_2)
        own_15 = (lambda p0, p1, p2, p3, p4: (lambda p5: _envy_row_local1(p0, p1, p2, p3, p4, p5)))(m_0, a_2, eb_11, w_4, f_1)
        other_16 = (lambda p0, p1, p2, p3, p4, p5: (lambda p6: _envy_row_local2(p0, p1, p2, p3, p4, p5, p6)))(m_0, b_3, ea_9, w_4, f_1, a_2)
        if (a_2 < b_3):
            chosen_17 = own_15(other_16(None))
        else:
            chosen_17 = other_16(own_15(None))
        value_18 = m_0[0]
        initial_19 = value_18[3]
        value_20 = m_0[0]
        initial_21 = value_20[3]
        return ((chosen_17, (((_envy_row_local3(w_4, eb_11, v_14, initial_19(a_2)) + _envy_row_local4(w_4, ea_9, v_14, initial_21(b_3))) - f_5) - _allowance(m_0, a_2, eb_11)),),)
    else:
        return None

def _plain_row_local1(m_0):
    return m_0

def _plain_row(m_0, f_1, a_2, b_3):
    value_4 = m_0[12]
    if (not (value_4 is None)):
        n_5 = value_4[0]
        if n_5 == "EF":
            return _envy_row(m_0, f_1, a_2, b_3, (lambda p0: _plain_row_local1(p0)), 0)
        else:
            return None
    else:
        return None

def _relief_row_local1(relief_0, m_1):
    return (m_1 if m_1 < relief_0 else relief_0)

def _relief_row(m_0, f_1, a_2, b_3, relief_4):
    value_5 = m_0[12]
    if (not (value_5 is None)):
        if (0 <= relief_4):
            return _envy_row(m_0, f_1, a_2, b_3, (lambda p0: (lambda p1: _relief_row_local1(p0, p1)))(relief_4), relief_4)
        else:
            return None
    else:
        return None

def _capped_row(m_0, f_1, a_2, b_3, cap_4):
    entitlement_5 = m_0[11]
    return _relief_row(m_0, f_1, a_2, b_3, (entitlement_5(a_2) * cap_4))

def _surely_has_local1(i_0, l_1):
    while True:
        if l_1 is None:
            return False
        else:
            a_2 = l_1[0]
            l_3 = l_1[1]
            if (i_0 == a_2):
                return True
            else:
                l_1 = l_3
                continue

def _surely_has(m_0, owner_1, i_2, given_3):
    if given_3:
        return True
    else:
        value_4 = m_0[0]
        initial_5 = value_4[3]
        return _surely_has_local1(i_2, initial_5(owner_1))

def _theirs(m_0, a_1, i_2):
    entitlement_3 = m_0[11]
    value_4 = m_0[0]
    value_5 = value_4[2]
    return (entitlement_3(a_1) * value_5(a_1)(i_2))

def _without_row_local1(m_0):
    return m_0

def _without_row(m_0, f_1, a_2, b_3, i_4, given_5):
    value_6 = m_0[0]
    value_7 = value_6[2]
    v_8 = value_7(a_2)(i_4)
    value_9 = m_0[12]
    if (not (value_9 is None)):
        n_10 = value_9[0]
        if n_10 == "EFX":
            chosen_11 = (0 < v_8)
        elif n_10 == "EFX0":
            chosen_11 = (0 <= v_8)
        else:
            chosen_11 = False
    else:
        chosen_11 = False
    if chosen_11:
        chosen_12 = _surely_has(m_0, b_3, i_4, given_5)
    else:
        chosen_12 = False
    if chosen_12:
        return _envy_row(m_0, f_1, a_2, b_3, (lambda p0: _without_row_local1(p0)), _theirs(m_0, a_2, i_4))
    else:
        return None

def _lower_of(b_0, v_1):
    value_2 = _get(b_0[1], v_1)
    if (not (value_2 is None)):
        l_3 = value_2[0]
        return l_3
    else:
        return 0

def _surely_given(m_0, b_1, a_2, i_3):
    if _is_good(m_0[0], i_3):
        return (1 <= _lower_of(b_1, _number_of(m_0, a_2, i_3)))
    else:
        return False

def _mine(m_0, a_1, b_2, i_3):
    entitlement_4 = m_0[11]
    value_5 = m_0[0]
    value_6 = value_5[2]
    return ((-entitlement_4(b_2)) * value_6(a_1)(i_3))

def _without_own_row_local1(m_0):
    return m_0

def _without_own_row(m_0, f_1, a_2, b_3, i_4, given_5):
    value_6 = m_0[12]
    if (not (value_6 is None)):
        n_7 = value_6[0]
        if n_7 == "EF":
            chosen_8 = False
        elif n_7 == "EF1":
            chosen_8 = False
        else:
            value_9 = m_0[0]
            value_10 = value_9[2]
            chosen_8 = (value_10(a_2)(i_4) < 0)
    else:
        chosen_8 = False
    if chosen_8:
        chosen_11 = _surely_has(m_0, a_2, i_4, given_5)
    else:
        chosen_11 = False
    if chosen_11:
        return _envy_row(m_0, f_1, a_2, b_3, (lambda p0: _without_own_row_local1(p0)), _mine(m_0, a_2, b_3, i_4))
    else:
        return None

def make_one_word():
    return (2 ** 256 if 256 >= 0 else 0)

def _length_of(n_0):
    m_1 = abs(n_0)
    if (m_1 < _one_word):
        return 1
    else:
        value_2 = ((m_1).bit_length() - 1 if m_1 > 0 else 0)
        return ((value_2 // 256 if 256 else 0) + 1)

def _cite_local1(x_0):
    return ("TooManyCoefficients", x_0,)

def _cite_local2(x_0):
    return ("TooMuchWork", x_0,)

def _cite_local3(x_0):
    return ("StepFails", x_0,)

def _cite(allowed_0, b_1, rows_2, found_3, weight_4, longest_5, spare_6):
    while True:
        if rows_2 is None:
            value_7 = allowed_0[0]
            if (allowed_0[1] < (longest_5 * (value_7 if value_7 < weight_4 else weight_4))):
                return ("Stop", (lambda p0: _cite_local1(p0)),)
            else:
                if (spare_6 < 0):
                    return ("Stop", (lambda p0: _cite_local2(p0)),)
                else:
                    return ("Done", found_3, spare_6,)
        else:
            p_8 = rows_2[0]
            rest_9 = rows_2[1]
            number_10 = p_8[0]
            m_11 = p_8[1]
            if (m_11 < 0):
                chosen_12 = None
            else:
                chosen_12 = _get(b_1[0], number_10)
            value_13 = chosen_12
            if (not (value_13 is None)):
                p_14 = value_13[0]
                r_15 = p_14[0]
                w_16 = p_14[1]
                k_17 = _length_of(m_11)
                rows_2 = rest_9
                found_3 = ((m_11, r_15,), found_3,)
                weight_4 = (weight_4 + w_16)
                longest_5 = (longest_5 if longest_5 > k_17 else k_17)
                spare_6 = (spare_6 - (k_17 * w_16))
                continue
            else:
                return ("Stop", (lambda p0: _cite_local3(p0)),)

def _place(v_0, c_1, t_2, done_3):
    while True:
        if t_2 is None:
            return (t_2, ((v_0, c_1,), done_3,),)
        else:
            e_4 = t_2[0]
            rest_5 = t_2[1]
            w_6 = e_4[0]
            if (v_0 < w_6):
                return (t_2, ((v_0, c_1,), done_3,),)
            else:
                if (v_0 == w_6):
                    both_7 = (c_1 + e_4[1])
                    if (both_7 == 0):
                        chosen_8 = done_3
                    else:
                        chosen_8 = ((v_0, both_7,), done_3,)
                    return (rest_5, chosen_8,)
                else:
                    t_2 = rest_5
                    done_3 = (e_4, done_3,)
                    continue

def _merge(s_0, t_1, done_2):
    while True:
        if s_0 is None:
            return _rev_append(done_2, t_1)
        else:
            p_3 = s_0[0]
            rest_4 = s_0[1]
            v_5 = p_3[0]
            c_6 = p_3[1]
            if t_1 is None:
                return _rev_append(done_2, s_0)
            else:
                value_7 = _place(v_5, c_6, t_1, done_2)
                t_8 = value_7[0]
                done_9 = value_7[1]
                s_0 = rest_4
                t_1 = t_8
                done_2 = done_9
                continue

def _push(t_0, p_1):
    stack_2 = []
    while True:
        if p_1 is None:
            result_3 = ((t_0,), None,)
        else:
            o_4 = p_1[0]
            rest_5 = p_1[1]
            if (not (o_4 is None)):
                s_6 = o_4[0]
                stack_2.append((0,))
                t_0 = _merge(t_0, s_6, None)
                p_1 = rest_5
                continue
            else:
                result_3 = ((t_0,), rest_5,)
        while True:
            if not stack_2:
                return result_3
            frame_7 = stack_2.pop()
            result_8 = result_3
            result_3 = (None, result_8,)

def _scale_local1(m_0, l_1):
    stack_2 = []
    while True:
        if l_1 is None:
            result_3 = None
        else:
            a_4 = l_1[0]
            t_5 = l_1[1]
            stack_2.append((0, a_4,))
            l_1 = t_5
            continue
        while True:
            if not stack_2:
                return result_3
            frame_6 = stack_2.pop()
            a_4 = frame_6[1]
            result_7 = result_3
            result_3 = ((a_4[0], (m_0 * a_4[1]),), result_7,)

def _scale(m_0, t_1):
    if (m_0 == 1):
        return t_1
    else:
        if (m_0 == 0):
            return None
        else:
            return _scale_local1(m_0, t_1)

def _add_rows(rows_0, p_1, d_2):
    while True:
        if rows_0 is None:
            return (p_1, d_2,)
        else:
            p_3 = rows_0[0]
            rest_4 = rows_0[1]
            m_5 = p_3[0]
            r_6 = p_3[1]
            rows_0 = rest_4
            p_1 = _push(_scale(m_5, r_6[0]), p_1)
            d_2 = (d_2 + (m_5 * r_6[1]))
            continue

def _sum_of(allowed_0, b_1, rows_2, spare_3):
    value_4 = _cite(allowed_0, b_1, rows_2, None, 0, 0, spare_3)
    if value_4[0] == "Done":
        found_5 = value_4[1]
        spare_6 = value_4[2]
        return ("Done", _add_rows(found_5, None, 0), spare_6,)
    else:
        why_7 = value_4[1]
        return ("Stop", why_7,)

def _push_terms(loose_0, run_1, p_2):
    while True:
        if loose_0 is None:
            if run_1 is None:
                return p_2
            else:
                return _push(run_1, p_2)
        else:
            e_3 = loose_0[0]
            rest_4 = loose_0[1]
            if (e_3[1] == 0):
                loose_0 = rest_4
                continue
            else:
                if run_1 is None:
                    chosen_5 = True
                else:
                    first_6 = run_1[0]
                    chosen_5 = (e_3[0] < first_6[0])
                if chosen_5:
                    loose_0 = rest_4
                    run_1 = (e_3, run_1,)
                    continue
                else:
                    next_7 = _push(run_1, p_2)
                    loose_0 = rest_4
                    run_1 = (e_3, None,)
                    p_2 = next_7
                    continue

def _add_bounds_local1(x_0):
    return ("TooMuchWork", x_0,)

def _add_bounds_local2(x_0):
    return ("StepFails", x_0,)

def _add_bounds(m_0, sign_1, bound_2, entries_3, loose_4, p_5, d_6, spare_7):
    while True:
        if entries_3 is None:
            return ("Done", (_push_terms(loose_4, None, p_5), d_6,), spare_7,)
        else:
            p_8 = entries_3[0]
            rest_9 = entries_3[1]
            v_10 = p_8[0]
            m_11 = p_8[1]
            a_12 = v_10[0]
            r_13 = v_10[1]
            v_14 = _number_of(m_0, a_12, r_13)
            if _is_agent(m_0[0], a_12):
                chosen_15 = _is_good(m_0[0], r_13)
            else:
                chosen_15 = False
            if chosen_15:
                chosen_16 = (0 <= m_11)
            else:
                chosen_16 = False
            if chosen_16:
                chosen_17 = bound_2(v_14)
            else:
                chosen_17 = None
            value_18 = chosen_17
            if (not (value_18 is None)):
                n_19 = value_18[0]
                c_20 = (sign_1 * m_11)
                spare_21 = (spare_7 - (_length_of(m_11) * _length_of(n_19)))
                if (spare_21 < 0):
                    return ("Stop", (lambda p0: _add_bounds_local1(p0)),)
                else:
                    entries_3 = rest_9
                    loose_4 = ((v_14, c_20,), loose_4,)
                    d_6 = (d_6 + (c_20 * n_19))
                    spare_7 = spare_21
                    continue
            else:
                return ("Stop", (lambda p0: _add_bounds_local2(p0)),)

def _upper_of(f_0, b_1, v_2):
    value_3 = _get(b_1[2], v_2)
    if (not (value_3 is None)):
        u_4 = value_3[0]
        return (u_4,)
    else:
        first_upper_5 = f_0[0]
        return first_upper_5(v_2)

def _collapse_local1(l_0, a_1):
    while True:
        if l_0 is None:
            return a_1
        else:
            b_2 = l_0[0]
            t_3 = l_0[1]
            if (not (b_2 is None)):
                s_4 = b_2[0]
                chosen_5 = _merge(a_1, s_4, None)
            else:
                chosen_5 = a_1
            l_0 = t_3
            a_1 = chosen_5
            continue

def _collapse(p_0):
    return _collapse_local1(p_0, None)

def _measure(t_0, weight_1, longest_2):
    while True:
        if t_0 is None:
            return (weight_1, longest_2,)
        else:
            p_3 = t_0[0]
            rest_4 = t_0[1]
            c_5 = p_3[1]
            if (abs(c_5) < _one_word):
                t_0 = rest_4
                weight_1 = (weight_1 + 1)
                continue
            else:
                k_6 = _length_of(c_5)
                t_0 = rest_4
                weight_1 = (weight_1 + k_6)
                longest_2 = (longest_2 if longest_2 > k_6 else k_6)
                continue

def _common_factor(t_0, q_1):
    while True:
        if t_0 is None:
            return q_1
        else:
            e_2 = t_0[0]
            rest_3 = t_0[1]
            if (q_1 == 1):
                return 1
            else:
                t_0 = rest_3
                q_1 = gcd(e_2[1], q_1)
                continue

def _round_row_local1(q_0, l_1):
    stack_2 = []
    while True:
        if l_1 is None:
            result_3 = None
        else:
            a_4 = l_1[0]
            t_5 = l_1[1]
            stack_2.append((0, a_4,))
            l_1 = t_5
            continue
        while True:
            if not stack_2:
                return result_3
            frame_6 = stack_2.pop()
            a_4 = frame_6[1]
            result_7 = result_3
            value_8 = a_4[1]
            result_3 = ((a_4[0], (value_8 // q_0 if q_0 else 0),), result_7,)

def _round_row(r_0):
    q_1 = _common_factor(r_0[0], 0)
    if (q_1 <= 1):
        return r_0
    else:
        value_2 = (-r_0[1])
        return (_round_row_local1(q_1, r_0[0]), (-(value_2 // q_1 if q_1 else 0)),)

def _derived_row_local1(b_0, v_1):
    return (_lower_of(b_0, v_1),)

def _derived_row_local2(x_0):
    return ("TooMuchWork", x_0,)

def _derived_row(m_0, f_1, allowed_2, b_3, rows_4, lower_5, upper_6, spare_7):
    value_8 = _sum_of(allowed_2, b_3, rows_4, spare_7)
    if value_8[0] == "Done":
        result_9 = value_8[1]
        spare_10 = value_8[2]
        p_11 = result_9[0]
        d_12 = result_9[1]
        value_13 = _add_bounds(m_0, 1, (lambda p0: (lambda p1: _derived_row_local1(p0, p1)))(b_3), lower_5, None, p_11, d_12, spare_10)
        if value_13[0] == "Done":
            result_14 = value_13[1]
            spare_15 = value_13[2]
            p_16 = result_14[0]
            d_17 = result_14[1]
            value_18 = _add_bounds(m_0, (-1), (lambda p0, p1: (lambda p2: _upper_of(p0, p1, p2)))(f_1, b_3), upper_6, None, p_16, d_17, spare_15)
            if value_18[0] == "Done":
                result_19 = value_18[1]
                spare_20 = value_18[2]
                p_21 = result_19[0]
                d_22 = result_19[1]
                t_23 = _collapse(p_21)
                value_24 = _measure(t_23, _length_of(d_22), 1)
                weight_25 = value_24[0]
                longest_26 = value_24[1]
                spare_27 = (spare_20 - (weight_25 * longest_26))
                if (spare_27 < 0):
                    return ("Stop", (lambda p0: _derived_row_local2(p0)),)
                else:
                    return ("Done", _round_row((t_23, d_22,)), spare_27,)
            else:
                why_28 = value_18[1]
                return ("Stop", why_28,)
        else:
            why_29 = value_13[1]
            return ("Stop", why_29,)
    else:
        why_30 = value_8[1]
        return ("Stop", why_30,)

def _over_variables(p_0, t_1):
    while True:
        if t_1 is None:
            return True
        else:
            a_2 = t_1[0]
            l_3 = t_1[1]
            if _is_variable(p_0, a_2[0]):
                t_1 = l_3
                continue
            else:
                return False

def _normalize(loose_0):
    return _collapse(_push_terms(_rev_prime(loose_0), None, None))

def _form_of_local1(m_0, l_1):
    stack_2 = []
    while True:
        if l_1 is None:
            result_3 = None
        else:
            a_4 = l_1[0]
            t_5 = l_1[1]
            stack_2.append((0, a_4,))
            l_1 = t_5
            continue
        while True:
            if not stack_2:
                return result_3
            frame_6 = stack_2.pop()
            a_4 = frame_6[1]
            result_7 = result_3
            y_8 = a_4[0]
            c_9 = a_4[1]
            a_10 = y_8[0]
            r_11 = y_8[1]
            result_3 = ((_number_of(m_0, a_10, r_11), c_9,), result_7,)

def _form_of(m_0, t_1):
    return _normalize(_form_of_local1(m_0, t_1))

def _largest_local1(x_0):
    return ("TooMuchWork", x_0,)

def _largest_local2(x_0):
    return ("StepFails", x_0,)

def _largest(f_0, b_1, t_2, so_far_3, spare_4):
    while True:
        if t_2 is None:
            return ("Done", so_far_3, spare_4,)
        else:
            p_5 = t_2[0]
            rest_6 = t_2[1]
            v_7 = p_5[0]
            c_8 = p_5[1]
            if (0 < c_8):
                chosen_9 = _upper_of(f_0, b_1, v_7)
            else:
                chosen_9 = (_lower_of(b_1, v_7),)
            value_10 = chosen_9
            if (not (value_10 is None)):
                n_11 = value_10[0]
                spare_12 = (spare_4 - (_length_of(c_8) * _length_of(n_11)))
                if (spare_12 < 0):
                    return ("Stop", (lambda p0: _largest_local1(p0)),)
                else:
                    t_2 = rest_6
                    so_far_3 = (so_far_3 + (c_8 * n_11))
                    spare_4 = spare_12
                    continue
            else:
                return ("Stop", (lambda p0: _largest_local2(p0)),)

def _closes_local1(x_0):
    return ("StepFails", x_0,)

def _closes(f_0, allowed_1, b_2, rows_3, spare_4):
    value_5 = _sum_of(allowed_1, b_2, rows_3, spare_4)
    if value_5[0] == "Done":
        result_6 = value_5[1]
        spare_7 = value_5[2]
        p_8 = result_6[0]
        d_9 = result_6[1]
        value_10 = _largest(f_0, b_2, _collapse(p_8), 0, spare_7)
        if value_10[0] == "Done":
            top_11 = value_10[1]
            spare_12 = value_10[2]
            if (top_11 < d_9):
                return ("Done", "Tt", spare_12,)
            else:
                return ("Stop", (lambda p0: _closes_local1(p0)),)
        else:
            why_13 = value_10[1]
            return ("Stop", why_13,)
    else:
        why_14 = value_5[1]
        return ("Stop", why_14,)

def _condition_of(m_0, limit_at_1, s_2):
    if s_2[0] == "Supply":
        r_3 = s_2[1]
        if _is_good(m_0[0], r_3):
            return _supply_condition(m_0, r_3)
        else:
            return None
    elif s_2[0] == "HandOut":
        r_4 = s_2[1]
        if _is_good(m_0[0], r_4):
            return _hand_out_condition(m_0, r_4)
        else:
            return None
    elif s_2[0] == "Funds":
        r_5 = s_2[1]
        if _is_good(m_0[0], r_5):
            return _funds_condition(m_0, r_5)
        else:
            return None
    elif s_2[0] == "Budget":
        return _ceiling_condition(m_0, "Size")
    elif s_2[0] == "Spend":
        return _ceiling_condition(m_0, "Cost")
    elif s_2[0] == "Limit":
        k_6 = s_2[1]
        who_7 = s_2[2]
        what_8 = s_2[3]
        value_9 = limit_at_1(k_6)
        if (not (value_9 is None)):
            l_10 = value_9[0]
            return _limit_condition(m_0, l_10, who_7, what_8)
        else:
            return None
    elif s_2[0] == "Needs":
        a_11 = s_2[1]
        if _is_agent(m_0[0], a_11):
            return _needs_condition(m_0, a_11)
        else:
            return None
    elif s_2[0] == "TotalValue":
        return _ceiling_condition(m_0, "Loss")
    else:
        return None

def _shifted_local1(first_0, l_1):
    stack_2 = []
    while True:
        if l_1 is None:
            result_3 = None
        else:
            a_4 = l_1[0]
            t_5 = l_1[1]
            stack_2.append((0, a_4,))
            l_1 = t_5
            continue
        while True:
            if not stack_2:
                return result_3
            frame_6 = stack_2.pop()
            a_4 = frame_6[1]
            result_7 = result_3
            result_3 = (((first_0 + a_4[0]), a_4[1],), result_7,)

def _shifted(m_0, a_1, line_2):
    first_3 = _number_of(m_0, a_1, 0)
    return _shifted_local1(first_3, line_2)

def _without_zeros(l_0):
    stack_1 = []
    while True:
        if l_0 is None:
            result_2 = None
        else:
            x_3 = l_0[0]
            l_4 = l_0[1]
            if (not (x_3[1] == 0)):
                stack_1.append((0, x_3,))
                l_0 = l_4
                continue
            else:
                l_0 = l_4
                continue
        while True:
            if not stack_1:
                return result_2
            frame_5 = stack_1.pop()
            x_3 = frame_5[1]
            result_6 = result_2
            result_2 = (x_3, result_6,)

def _line_of_local1(c_0, l_1):
    stack_2 = []
    while True:
        if l_1 is None:
            result_3 = None
        else:
            a_4 = l_1[0]
            t_5 = l_1[1]
            stack_2.append((0, a_4,))
            l_1 = t_5
            continue
        while True:
            if not stack_2:
                return result_3
            frame_6 = stack_2.pop()
            a_4 = frame_6[1]
            result_7 = result_3
            result_3 = ((a_4, c_0(a_4),), result_7,)

def _line_of(m_0, c_1):
    return _without_zeros(_line_of_local1(c_1, _goods(m_0[0])))

def _terms_of_local2(sign_0, rate_1, x_2, r_3):
    return (sign_0 * rate_1(x_2)(r_3))

def _terms_of_local1(m_0, sign_1, rate_2, l_3):
    stack_4 = []
    while True:
        if l_3 is None:
            result_5 = None
        else:
            x_6 = l_3[0]
            t_7 = l_3[1]
            stack_4.append((0, x_6,))
            l_3 = t_7
            continue
        while True:
            if not stack_4:
                return result_5
            frame_8 = stack_4.pop()
            x_6 = frame_8[1]
            result_9 = result_5
            result_5 = _app(_shifted(m_0, x_6, _line_of(m_0, (lambda p0, p1, p2: (lambda p3: _terms_of_local2(p0, p1, p2, p3)))(sign_1, rate_2, x_6))), result_9)

def _terms_of_local3(sign_0, l_1):
    stack_2 = []
    while True:
        if l_1 is None:
            result_3 = None
        else:
            a_4 = l_1[0]
            t_5 = l_1[1]
            stack_2.append((0, a_4,))
            l_1 = t_5
            continue
        while True:
            if not stack_2:
                return result_3
            frame_6 = stack_2.pop()
            a_4 = frame_6[1]
            result_7 = result_3
            result_3 = ((a_4[0], (sign_0 * a_4[1]),), result_7,)

def _terms_of_local4(m_0, l_1):
    stack_2 = []
    while True:
        if l_1 is None:
            result_3 = None
        else:
            x_4 = l_1[0]
            l_5 = l_1[1]
            if _is_good(m_0[0], x_4[0]):
                stack_2.append((0, x_4,))
                l_1 = l_5
                continue
            else:
                l_1 = l_5
                continue
        while True:
            if not stack_2:
                return result_3
            frame_6 = stack_2.pop()
            x_4 = frame_6[1]
            result_7 = result_3
            result_3 = (x_4, result_7,)

def _terms_of_local5(m_0, line_1, l_2):
    stack_3 = []
    while True:
        if l_2 is None:
            result_4 = None
        else:
            x_5 = l_2[0]
            t_6 = l_2[1]
            stack_3.append((0, x_5,))
            l_2 = t_6
            continue
        while True:
            if not stack_3:
                return result_4
            frame_7 = stack_3.pop()
            x_5 = frame_7[1]
            result_8 = result_4
            result_4 = _app(_shifted(m_0, x_5, line_1), result_8)

def _terms_of_local6(counted_0, l_1):
    stack_2 = []
    while True:
        if l_1 is None:
            result_3 = None
        else:
            x_4 = l_1[0]
            l_5 = l_1[1]
            if counted_0(x_4):
                stack_2.append((0, x_4,))
                l_1 = l_5
                continue
            else:
                l_1 = l_5
                continue
        while True:
            if not stack_2:
                return result_3
            frame_6 = stack_2.pop()
            x_4 = frame_6[1]
            result_7 = result_3
            result_3 = (x_4, result_7,)

def _terms_of(m_0, sign_1, t_2):
    if t_2[0] == "Received":
        people_3 = t_2[1]
        rate_4 = t_2[2]
        return _terms_of_local1(m_0, sign_1, rate_4, people_3)
    elif t_2[0] == "GivenOut":
        counted_5 = t_2[1]
        rates_6 = t_2[2]
        line_7 = _normalize(_terms_of_local3(sign_1, _terms_of_local4(m_0, rates_6)))
        return _terms_of_local5(m_0, line_7, _terms_of_local6(counted_5, _agents(m_0[0])))
    else:
        a_8 = t_2[1]
        r_9 = t_2[2]
        if _is_good(m_0[0], r_9):
            return ((_number_of(m_0, a_8, r_9), sign_1,), None,)
        else:
            return None

def _condition_row(m_0, f_1, s_2):
    value_3 = _condition_of(m_0, f_1[2], s_2)
    if (not (value_3 is None)):
        c_4 = value_3[0]
        if c_4[0] == "AtLeast":
            n_5 = c_4[1]
            t_6 = c_4[2]
            chosen_7 = (_terms_of(m_0, 1, t_6), n_5,)
        else:
            n_8 = c_4[1]
            t_9 = c_4[2]
            chosen_7 = (_terms_of(m_0, (-1), t_9), (-n_8),)
        return (chosen_7,)
    else:
        return None

def _take_step_local2(x_0):
    return ("StepFails", x_0,)

def _take_step_local1(b_0, open_1, spare_2, result_3):
    if (not (result_3 is None)):
        r_4 = result_3[0]
        return ("Done", (r_4, b_0, open_1,), spare_2,)
    else:
        return ("Stop", (lambda p0: _take_step_local2(p0)),)

def _take_step_local3(x_0):
    return ("StepFails", x_0,)

def _take_step(m_0, f_1, allowed_2, b_3, open_4, s_5, spare_6):
    add_7 = (lambda p0, p1, p2: (lambda p3: _take_step_local1(p0, p1, p2, p3)))(b_3, open_4, spare_6)
    if s_5[0] == "Envy":
        a_8 = s_5[1]
        a_9 = s_5[2]
        return add_7(_plain_row(m_0, f_1, a_8, a_9))
    elif s_5[0] == "EnvyCap":
        a_10 = s_5[1]
        a_11 = s_5[2]
        cap_12 = s_5[3]
        return add_7(_capped_row(m_0, f_1, a_10, a_11, cap_12))
    elif s_5[0] == "EnvyRelief":
        a_13 = s_5[1]
        a_14 = s_5[2]
        relief_15 = s_5[3]
        return add_7(_relief_row(m_0, f_1, a_13, a_14, relief_15))
    elif s_5[0] == "EnvyWithout":
        a_16 = s_5[1]
        a_17 = s_5[2]
        i_18 = s_5[3]
        return add_7(_without_row(m_0, f_1, a_16, a_17, i_18, _surely_given(m_0, b_3, a_17, i_18)))
    elif s_5[0] == "EnvyWithoutOwn":
        a_19 = s_5[1]
        a_20 = s_5[2]
        i_21 = s_5[3]
        return add_7(_without_own_row(m_0, f_1, a_19, a_20, i_21, _surely_given(m_0, b_3, a_19, i_21)))
    elif s_5[0] == "Derive":
        rows_22 = s_5[1]
        lower_23 = s_5[2]
        upper_24 = s_5[3]
        value_25 = _derived_row(m_0, f_1, allowed_2, b_3, rows_22, lower_23, upper_24, spare_6)
        if value_25[0] == "Done":
            r_26 = value_25[1]
            spare_27 = value_25[2]
            return ("Done", (r_26, b_3, open_4,), spare_27,)
        else:
            why_28 = value_25[1]
            return ("Stop", why_28,)
    elif s_5[0] == "Split":
        t_29 = s_5[1]
        k_30 = s_5[2]
        if _over_variables(m_0[0], t_29):
            side_31 = _form_of(m_0, t_29)
            later_32 = (b_3, (side_31, (k_30 + 1),),)
            return ("Done", ((_scale((-1), side_31), (-k_30),), b_3, (later_32, open_4,),), spare_6,)
        else:
            return ("Stop", (lambda p0: _take_step_local3(p0)),)
    elif s_5[0] == "Close":
        rows_33 = s_5[1]
        value_34 = _closes(f_1, allowed_2, b_3, rows_33, spare_6)
        if value_34[0] == "Done":
            spare_35 = value_34[2]
            if open_4 is None:
                chosen_36 = None
            else:
                latest_37 = open_4[0]
                rest_38 = open_4[1]
                chosen_36 = (latest_37[1], latest_37[0], rest_38,)
            return ("Done", chosen_36, spare_35,)
        else:
            why_39 = value_34[1]
            return ("Stop", why_39,)
    else:
        return add_7(_condition_row(m_0, f_1, s_5))

def _raised_by(r_0, b_1):
    value_2 = r_0[0]
    if value_2 is None:
        raised_3 = b_1[1]
        return raised_3
    else:
        p_4 = value_2[0]
        l_5 = value_2[1]
        v_6 = p_4[0]
        c_7 = p_4[1]
        if l_5 is None:
            if (c_7 == 1):
                value_8 = r_0[1]
                value_9 = _lower_of(b_1, v_6)
                return _put(b_1[1], v_6, (value_8 if value_8 > value_9 else value_9))
            else:
                raised_10 = b_1[1]
                return raised_10
        else:
            raised_11 = b_1[1]
            return raised_11

def _lowered_by(f_0, r_1, b_2):
    value_3 = r_1[0]
    if value_3 is None:
        lowered_4 = b_2[2]
        return lowered_4
    else:
        p_5 = value_3[0]
        l_6 = value_3[1]
        v_7 = p_5[0]
        c_8 = p_5[1]
        if l_6 is None:
            if (c_8 == (-1)):
                bound_9 = (-r_1[1])
                value_10 = _upper_of(f_0, b_2, v_7)
                if (not (value_10 is None)):
                    u_11 = value_10[0]
                    chosen_12 = (bound_9 if bound_9 < u_11 else u_11)
                else:
                    chosen_12 = bound_9
                return _put(b_2[2], v_7, chosen_12)
            else:
                lowered_13 = b_2[2]
                return lowered_13
        else:
            lowered_14 = b_2[2]
            return lowered_14

def _establish(f_0, number_1, r_2, weight_3, b_4):
    return (_put(b_4[0], number_1, (r_2, weight_3,)), _raised_by(r_2, b_4), _lowered_by(f_0, r_2, b_4), (b_4[3] + weight_3),)

def make_longest_number():
    return 4000

def _run(m_0, f_1, allowed_2, number_3, b_4, open_5, steps_6, spare_7):
    while True:
        if steps_6 is None:
            return (("Unfinished",),)
        else:
            s_8 = steps_6[0]
            rest_9 = steps_6[1]
            value_10 = _take_step(m_0, f_1, allowed_2, b_4, open_5, s_8, spare_7)
            if value_10[0] == "Done":
                result_11 = value_10[1]
                spare_12 = value_10[2]
                if (not (result_11 is None)):
                    r_13 = result_11[0]
                    onto_14 = result_11[1]
                    open_15 = result_11[2]
                    k_16 = _length_of(r_13[1])
                    value_17 = _measure(r_13[0], k_16, k_16)
                    weight_18 = value_17[0]
                    longest_19 = value_17[1]
                    b_20 = _establish(f_1, number_3, r_13, weight_18, onto_14)
                    if (_longest_number < longest_19):
                        return (("NumberTooLong", number_3,),)
                    else:
                        if (allowed_2[1] < b_20[3]):
                            return (("TooManyCoefficients", number_3,),)
                        else:
                            if (spare_12 < weight_18):
                                return (("TooMuchWork", number_3,),)
                            else:
                                number_3 = (number_3 + 1)
                                b_4 = b_20
                                open_5 = open_15
                                steps_6 = rest_9
                                spare_7 = (spare_12 - weight_18)
                                continue
                else:
                    if rest_9 is None:
                        return None
                    else:
                        return (("StepFails", number_3,),)
            else:
                why_21 = value_10[1]
                return (why_21(number_3),)

def _room(m_0, l_1, who_2, r_3):
    if l_1[3]:
        chosen_4 = (r_3,)
    else:
        chosen_4 = None
    value_5 = _limit_condition(m_0, l_1, who_2, chosen_4)
    if (not (value_5 is None)):
        c_6 = value_5[0]
        if c_6[0] == "AtLeast":
            return None
        else:
            n_7 = c_6[1]
            return (n_7,)
    else:
        return None

def _with_rooms(m_0, l_1):
    return (l_1, Cache((lambda p0, p1, p2: (lambda p3: _room(p0, p1, p2, p3)))(m_0, l_1, None)).__getitem__,)

def _tighter(bound_0, bound_1):
    if (not (bound_0 is None)):
        u_2 = bound_0[0]
        if (not (bound_1 is None)):
            u_3 = bound_1[0]
            return ((u_2 if u_2 < u_3 else u_3),)
        else:
            return (u_2,)
    else:
        return bound_1

def _most_paid(m_0, p_1):
    if _is_good(m_0[0], p_1):
        funded_by_2 = m_0[4]
        value_3 = funded_by_2(p_1)
        if value_3 is None:
            value_4 = m_0[0]
            supply_5 = value_4[4]
            return supply_5(p_1)
        else:
            return None
    else:
        return (0,)

def _available_local1(m_0, r_1, l_2):
    stack_3 = []
    while True:
        if l_2 is None:
            value_4 = m_0[0]
            supply_5 = value_4[4]
            result_6 = supply_5(r_1)
        else:
            b_7 = l_2[0]
            t_8 = l_2[1]
            stack_3.append((0, b_7,))
            l_2 = t_8
            continue
        while True:
            if not stack_3:
                return result_6
            frame_9 = stack_3.pop()
            b_7 = frame_9[1]
            result_10 = result_6
            if (not (result_10 is None)):
                n_11 = result_10[0]
                value_12 = _most_paid(m_0, b_7)
                if (not (value_12 is None)):
                    m_13 = value_12[0]
                    result_6 = ((m_13 + n_11),)
                else:
                    result_6 = None
            else:
                result_6 = None

def _available(m_0, r_1):
    funded_by_2 = m_0[4]
    return _available_local1(m_0, r_1, funded_by_2(r_1))

def _affordable(m_0, r_1):
    value_2 = m_0[8]
    if (not (value_2 is None)):
        most_3 = value_2[0]
        cost_4 = m_0[7]
        if (0 < cost_4(r_1)):
            cost_5 = m_0[7]
            value_6 = cost_5(r_1)
            return ((most_3 // value_6 if value_6 else 0),)
        else:
            return None
    else:
        return None

def _variable_at(m_0, k_1):
    width_2 = m_0[0][1]
    return (max((k_1 // width_2 if width_2 else 0), 0), max((k_1 % width_2 if width_2 else k_1), 0),)

def _room_for(m_0, a_1, r_2, entry_3):
    l_4 = entry_3[0]
    shared_5 = entry_3[1]
    covers_6 = l_4[1]
    if covers_6(r_2):
        if l_4[2]:
            if l_4[3]:
                chosen_7 = r_2
            else:
                chosen_7 = 0
            return shared_5(chosen_7)
        else:
            return _room(m_0, l_4, (a_1,), r_2)
    else:
        return None

def _entry_at(l_0, k_1):
    while True:
        if l_0 is None:
            return None
        else:
            a_2 = l_0[0]
            rest_3 = l_0[1]
            if (k_1 == 0):
                return (a_2,)
            else:
                l_0 = rest_3
                k_1 = (k_1 - 1)
                continue

def _facts_of_local1(m_0, l_1):
    stack_2 = []
    while True:
        if l_1 is None:
            result_3 = None
        else:
            a_4 = l_1[0]
            t_5 = l_1[1]
            stack_2.append((0, a_4,))
            l_1 = t_5
            continue
        while True:
            if not stack_2:
                return result_3
            frame_6 = stack_2.pop()
            a_4 = frame_6[1]
            result_7 = result_3
            result_3 = (_with_rooms(m_0, a_4), result_7,)

def _facts_of_local2(l_0):
    stack_1 = []
    while True:
        if l_0 is None:
            result_2 = None
        else:
            x_3 = l_0[0]
            l_4 = l_0[1]
            if (not x_3[4]):
                stack_1.append((0, x_3,))
                l_0 = l_4
                continue
            else:
                l_0 = l_4
                continue
        while True:
            if not stack_1:
                return result_2
            frame_5 = stack_1.pop()
            x_3 = frame_5[1]
            result_6 = result_2
            result_2 = (x_3, result_6,)

def _facts_of_local4(a_0, l_1):
    stack_2 = []
    while True:
        if l_1 is None:
            result_3 = None
        else:
            x_4 = l_1[0]
            l_5 = l_1[1]
            value_6 = x_4[0]
            binds_7 = value_6[0]
            if binds_7(a_0):
                stack_2.append((0, x_4,))
                l_1 = l_5
                continue
            else:
                l_1 = l_5
                continue
        while True:
            if not stack_2:
                return result_3
            frame_8 = stack_2.pop()
            x_4 = frame_8[1]
            result_9 = result_3
            result_3 = (x_4, result_9,)

def _facts_of_local3(ceilings_0, a_1):
    return _facts_of_local4(a_1, ceilings_0)

def _facts_of_local5(m_0, r_1):
    return _tighter(_tighter(_available(m_0, r_1), m_0[0][5]), _affordable(m_0, r_1))

def _facts_of_local7(m_0, a_1, r_2, l_3, a_4):
    while True:
        if l_3 is None:
            return a_4
        else:
            b_5 = l_3[0]
            t_6 = l_3[1]
            l_3 = t_6
            a_4 = _tighter(a_4, _room_for(m_0, a_1, r_2, b_5))
            continue

def _facts_of_local6(m_0, binding_1, of_good_2, k_3):
    value_4 = _variable_at(m_0, k_3)
    a_5 = value_4[0]
    r_6 = value_4[1]
    if _is_variable(m_0[0], (a_5, r_6,)):
        return _facts_of_local7(m_0, a_5, r_6, binding_1(a_5), of_good_2(r_6))
    else:
        return None

def _facts_of_local8(m_0, a_1):
    value_2 = m_0[0]
    value_3 = value_2[2]
    return _rev_prime(_line_of(m_0, value_3(a_1)))

def _facts_of(m_0):
    ceilings_1 = _facts_of_local1(m_0, _facts_of_local2(m_0[5]))
    binding_2 = Cache((lambda p0: (lambda p1: _facts_of_local3(p0, p1)))(ceilings_1)).__getitem__
    of_good_3 = Cache((lambda p0: (lambda p1: _facts_of_local5(p0, p1)))(m_0)).__getitem__
    return (Cache((lambda p0, p1, p2: (lambda p3: _facts_of_local6(p0, p1, p2, p3)))(m_0, binding_2, of_good_3)).__getitem__, Cache((lambda p0: (lambda p1: _facts_of_local8(p0, p1)))(m_0)).__getitem__, Cache((lambda p0: (lambda p1: _entry_at(p0, p1)))(m_0[5])).__getitem__,)

def make_root():
    return (None, None, None, 0,)

def _proof_fault(m_0, steps_1):
    allowed_2 = _quota_of(m_0[0], steps_1)
    return _run(m_0, _facts_of(m_0), allowed_2, 0, _root, None, steps_1, allowed_2[2])

def _with_budget(p_0, k_1):
    return (p_0[0], p_0[1], p_0[2], p_0[3], p_0[4], k_1,)

def _revised(m_0, budget_1, spend_2, least_total_3, tolerance_4):
    return (_with_budget(m_0[0], budget_1), m_0[1], m_0[2], m_0[3], m_0[4], m_0[5], m_0[6], m_0[7], spend_2, m_0[9], least_total_3, m_0[11], m_0[12], tolerance_4, m_0[14],)

def _below(m_0, o_1, s_2):
    if o_1 == "Size":
        return _revised(m_0, ((s_2 - 1),), m_0[8], m_0[10], m_0[13])
    elif o_1 == "Cost":
        return _revised(m_0, m_0[0][5], ((s_2 - 1),), m_0[10], m_0[13])
    else:
        return _revised(m_0, m_0[0][5], m_0[8], ((1 - s_2),), m_0[13])

def _distinct_agents_local1(p_0, l_1):
    while True:
        if l_1 is None:
            return True
        else:
            a_2 = l_1[0]
            l_3 = l_1[1]
            if _is_agent(p_0, a_2):
                l_1 = l_3
                continue
            else:
                return False

def _distinct_agents(p_0, l_1):
    if _distinct_agents_local1(p_0, l_1):
        return _distinct(l_1)
    else:
        return False

def _gcd_of(f_0, l_1):
    stack_2 = []
    while True:
        if l_1 is None:
            result_3 = 0
        else:
            b_4 = l_1[0]
            t_5 = l_1[1]
            stack_2.append((0, b_4,))
            l_1 = t_5
            continue
        while True:
            if not stack_2:
                return result_3
            frame_6 = stack_2.pop()
            b_4 = frame_6[1]
            result_7 = result_3
            result_3 = gcd(f_0(b_4), result_7)

def _grain(p_0, a_1):
    value_2 = p_0[2]
    return _gcd_of(value_2(a_1), _goods(p_0))

def _indifferent(p_0, a_1):
    return (_grain(p_0, a_1) == 0)

def _gap(p_0, a_1, b_2):
    return (_held(p_0, a_1, b_2) - _held(p_0, a_1, a_1))

def _check_indifferent_agent(p_0, a_1, b_2, stated_3):
    if _distinct_agents(p_0, (a_1, (b_2, None,),)):
        chosen_4 = _indifferent(p_0, a_1)
    else:
        chosen_4 = False
    if chosen_4:
        chosen_5 = (stated_3 == _gap(p_0, a_1, b_2))
    else:
        chosen_5 = False
    if chosen_5:
        return (0 < stated_3)
    else:
        return False

def _same_class_local1(p_0, a_1, ga_2, b_3, gb_4, l_5):
    while True:
        if l_5 is None:
            return True
        else:
            a_6 = l_5[0]
            l_7 = l_5[1]
            value_8 = p_0[2]
            value_9 = value_8(a_1)(a_6)
            value_10 = p_0[2]
            value_11 = value_10(b_3)(a_6)
            if ((value_9 // ga_2 if ga_2 else 0) == (value_11 // gb_4 if gb_4 else 0)):
                l_5 = l_7
                continue
            else:
                return False

def _same_class(p_0, a_1, b_2):
    ga_3 = _grain(p_0, a_1)
    gb_4 = _grain(p_0, b_2)
    if (not (ga_3 == 0)):
        chosen_5 = (not (gb_4 == 0))
    else:
        chosen_5 = False
    if chosen_5:
        return _same_class_local1(p_0, a_1, ga_3, b_2, gb_4, _goods(p_0))
    else:
        return False

def _range_top(p_0, a_1, b_2):
    value_3 = ((-_gap(p_0, b_2, a_1)) * _grain(p_0, a_1))
    value_4 = _grain(p_0, b_2)
    return (value_3 // value_4 if value_4 else 0)

def _check_gcd_range(p_0, a_1, b_2, gcd_3, low_4, high_5):
    if _distinct_agents(p_0, (a_1, (b_2, None,),)):
        chosen_6 = _same_class(p_0, a_1, b_2)
    else:
        chosen_6 = False
    if chosen_6:
        chosen_7 = (gcd_3 == _grain(p_0, a_1))
    else:
        chosen_7 = False
    if chosen_7:
        chosen_8 = (low_4 == _gap(p_0, a_1, b_2))
    else:
        chosen_8 = False
    if chosen_8:
        chosen_9 = (high_5 == _range_top(p_0, a_1, b_2))
    else:
        chosen_9 = False
    if chosen_9:
        return (((high_5 // gcd_3 if gcd_3 else 0) * gcd_3) < low_4)
    else:
        return False

def _list_eq_dec(eq_dec_0, l_1, l_2):
    while True:
        if l_1 is None:
            if l_2 is None:
                return True
            else:
                return False
        else:
            y_3 = l_1[0]
            l_4 = l_1[1]
            if l_2 is None:
                return False
            else:
                a_5 = l_2[0]
                l_6 = l_2[1]
                if eq_dec_0(y_3)(a_5):
                    l_1 = l_4
                    l_2 = l_6
                    continue
                else:
                    return False

def _weights_along(w_0, a_1, walk_2):
    stack_3 = []
    while True:
        if walk_2 is None:
            result_4 = None
        else:
            b_5 = walk_2[0]
            rest_6 = walk_2[1]
            stack_3.append((0, a_1, b_5,))
            a_1 = b_5
            walk_2 = rest_6
            continue
        while True:
            if not stack_3:
                return result_4
            frame_7 = stack_3.pop()
            a_1 = frame_7[1]
            b_5 = frame_7[2]
            result_8 = result_4
            result_4 = (w_0(a_1)(b_5), result_8,)

def _weight(p_0, a_1, b_2):
    value_3 = (-_gap(p_0, a_1, b_2))
    value_4 = _grain(p_0, a_1)
    return (value_3 // value_4 if value_4 else 0)

def _check_negative_cycle_local1(p_0, a_1, l_2):
    while True:
        if l_2 is None:
            return True
        else:
            a_3 = l_2[0]
            l_4 = l_2[1]
            if _same_class(p_0, a_1, a_3):
                l_2 = l_4
                continue
            else:
                return False

def _check_negative_cycle_local2(l_0):
    stack_1 = []
    while True:
        if l_0 is None:
            result_2 = 0
        else:
            b_3 = l_0[0]
            t_4 = l_0[1]
            stack_1.append((0, b_3,))
            l_0 = t_4
            continue
        while True:
            if not stack_1:
                return result_2
            frame_5 = stack_1.pop()
            b_3 = frame_5[1]
            result_6 = result_2
            result_2 = (b_3 + result_6)

def _check_negative_cycle(p_0, cycle_1, weights_2):
    if cycle_1 is None:
        return False
    else:
        a_3 = cycle_1[0]
        rest_4 = cycle_1[1]
        if rest_4 is None:
            return False
        else:
            if _distinct_agents(p_0, cycle_1):
                chosen_5 = _check_negative_cycle_local1(p_0, a_3, rest_4)
            else:
                chosen_5 = False
            if chosen_5:
                if _list_eq_dec((lambda p0: (lambda p1: (p0 == p1))), weights_2, _weights_along((lambda p0: (lambda p1: (lambda p2: _weight(p0, p1, p2))))(p_0), a_3, _app(rest_4, (a_3, None,)))):
                    return (_check_negative_cycle_local2(weights_2) < 0)
                else:
                    return False
            else:
                return False

def _check_short(p_0, c_1):
    if c_1[0] == "IndifferentAgent":
        a_2 = c_1[1]
        b_3 = c_1[2]
        stated_4 = c_1[3]
        return _check_indifferent_agent(p_0, a_2, b_3, stated_4)
    elif c_1[0] == "GcdRange":
        a_5 = c_1[1]
        b_6 = c_1[2]
        gcd_7 = c_1[3]
        low_8 = c_1[4]
        high_9 = c_1[5]
        return _check_gcd_range(p_0, a_5, b_6, gcd_7, low_8, high_9)
    elif c_1[0] == "NegativeCycle":
        cycle_10 = c_1[1]
        weights_11 = c_1[2]
        return _check_negative_cycle(p_0, cycle_10, weights_11)
    else:
        return False

def _greatest(f_0, l_1, floor_2):
    while True:
        if l_1 is None:
            return floor_2
        else:
            b_3 = l_1[0]
            t_4 = l_1[1]
            value_5 = f_0(b_3)
            l_1 = t_4
            floor_2 = (floor_2 if floor_2 > value_5 else value_5)
            continue

def _forgiven_to_local1(v_0, i_1):
    return (-v_0(i_1))

def _forgiven_to_local2(v_0, r_1):
    return abs(v_0(r_1))

def _forgiven_to(m_0, a_1):
    value_2 = m_0[0]
    value_3 = value_2[2]
    v_4 = value_3(a_1)
    value_5 = m_0[0]
    initial_6 = value_5[3]
    return _greatest((lambda p0: (lambda p1: _forgiven_to_local1(p0, p1)))(v_4), initial_6(a_1), _greatest((lambda p0: (lambda p1: _forgiven_to_local2(p0, p1)))(v_4), _goods(m_0[0]), 0))

def _sub(n_0, m_1):
    while True:
        if (n_0 == 0):
            return n_0
        else:
            k_2 = (n_0 - 1)
            if (m_1 == 0):
                return n_0
            else:
                l_3 = (m_1 - 1)
                n_0 = k_2
                m_1 = l_3
                continue

def _forgiven_from(m_0, n_1, common_2, a_3, b_4):
    if n_1 == "EF":
        return 0
    else:
        value_5 = m_0[0]
        value_6 = value_5[2]
        value_7 = m_0[0]
        initial_8 = value_7[3]
        return _greatest(value_6(a_3), initial_8(b_4), common_2(a_3))

def _add(n_0, m_1):
    stack_2 = []
    while True:
        if (n_0 == 0):
            result_3 = m_1
        else:
            p_4 = (n_0 - 1)
            stack_2.append((0,))
            n_0 = p_4
            continue
        while True:
            if not stack_2:
                return result_3
            frame_5 = stack_2.pop()
            result_6 = result_3
            result_3 = (result_6 + 1)

def _relaxed_local1(m_0, n_1, common_2, a_3, i_4):
    if _is_good(m_0[0], i_4):
        value_5 = m_0[0]
        value_6 = value_5[2]
        return value_6(a_3)(i_4)
    else:
        b_7 = _sub(i_4, m_0[0][1])
        if (a_3 == b_7):
            chosen_8 = _allowance(m_0, a_3, 1)
        else:
            chosen_8 = (-_forgiven_from(m_0, n_1, common_2, a_3, b_7))
        return (_held(m_0[0], a_3, b_7) + chosen_8)

def _relaxed_local2(m_0, b_1):
    return (_add(m_0[0][1], b_1), None,)

def _relaxed_local3(x_0):
    return None

def _relaxed(m_0, n_1):
    common_2 = Cache((lambda p0: (lambda p1: _forgiven_to(p0, p1)))(m_0)).__getitem__
    return (m_0[0][0], m_0[0][1], (lambda p0, p1, p2: (lambda p3: (lambda p4: _relaxed_local1(p0, p1, p2, p3, p4))))(m_0, n_1, common_2), (lambda p0: (lambda p1: _relaxed_local2(p0, p1)))(m_0), (lambda p0: _relaxed_local3(p0)), None,)

def _equally_entitled_local1(m_0, a_1, l_2):
    while True:
        if l_2 is None:
            return True
        else:
            a_3 = l_2[0]
            l_4 = l_2[1]
            entitlement_5 = m_0[11]
            entitlement_6 = m_0[11]
            if (entitlement_5(a_3) == entitlement_6(a_1)):
                l_2 = l_4
                continue
            else:
                return False

def _equally_entitled(m_0, group_1):
    if group_1 is None:
        return True
    else:
        a_2 = group_1[0]
        rest_3 = group_1[1]
        return _equally_entitled_local1(m_0, a_2, rest_3)

def _named_in(c_0):
    if c_0[0] == "IndifferentAgent":
        a_1 = c_0[1]
        b_2 = c_0[2]
        return (a_1, (b_2, None,),)
    elif c_0[0] == "GcdRange":
        a_3 = c_0[1]
        b_4 = c_0[2]
        return (a_3, (b_4, None,),)
    elif c_0[0] == "NegativeCycle":
        cycle_5 = c_0[1]
        return cycle_5
    else:
        return None

def _certificate_fault(m_0, c_1):
    if c_1[0] == "BranchProof":
        steps_2 = c_1[1]
        return _proof_fault(m_0, steps_2)
    else:
        value_3 = m_0[12]
        if (not (value_3 is None)):
            n_4 = value_3[0]
            if _check_short(_relaxed(m_0, n_4), c_1):
                chosen_5 = _equally_entitled(m_0, _named_in(c_1))
            else:
                chosen_5 = False
            if chosen_5:
                return None
            else:
                return (("DoesNotHold",),)
        else:
            return (("DoesNotHold",),)

def _extension_fault(m_0, t_1):
    value_2 = _counts_fault(m_0, t_1)
    if (not (value_2 is None)):
        found_3 = value_2[0]
        return (found_3,)
    else:
        return _rules_fault(m_0, _index_of(t_1))

def _with_tolerance(m_0, t_1):
    return _revised(m_0, m_0[0][5], m_0[8], m_0[10], t_1)

def _answer_fault_local1(m_0, s_1):
    return (lambda p0: (lambda p1: _proof_fault(p0, p1)))(_below(m_0, _spent(m_0), s_1))

def _answer_fault_local2(m_0, s_1):
    return (lambda p0: (lambda p1: _proof_fault(p0, p1)))(_below(m_0, "Loss", s_1))

def _answer_fault_local3(m_0, per_unit_1, s_2):
    return (lambda p0: (lambda p1: _certificate_fault(p0, p1)))(_with_tolerance(m_0, ((s_2 - 1), per_unit_1,)))

def _answer_fault(m_0, require_minimal_1, require_best_2, ans_3):
    if ans_3[0] == "Feasible":
        t_4 = ans_3[1]
        least_5 = ans_3[2]
        best_6 = ans_3[3]
        i_7 = _index_of(t_4)
        value_8 = _counts_fault(m_0, t_4)
        if (not (value_8 is None)):
            found_9 = value_8[0]
            chosen_10 = (found_9,)
        else:
            chosen_10 = _rules_fault(m_0, i_7)
        value_11 = _at_part("InExtension", chosen_10)
        if (not (value_11 is None)):
            found_12 = value_11[0]
            return (found_12,)
        else:
            value_13 = _least_fault("InMinimality", "InLowerBound", require_minimal_1, (0,), _amount_in(m_0, i_7, _spent(m_0)), (lambda p0: (lambda p1: _answer_fault_local1(p0, p1)))(m_0), least_5)
            if (not (value_13 is None)):
                found_14 = value_13[0]
                return (found_14,)
            else:
                return _least_fault("InMaximality", "InUpperBound", require_best_2, None, _amount_in(m_0, i_7, "Loss"), (lambda p0: (lambda p1: _answer_fault_local2(p0, p1)))(m_0), best_6)
    elif ans_3[0] == "Infeasible":
        c_15 = ans_3[1]
        return _at_part("InCertificate", _certificate_fault(m_0, c_15))
    elif ans_3[0] == "Closest":
        c_16 = ans_3[1]
        t_17 = ans_3[2]
        per_unit_18 = ans_3[3]
        n_19 = ans_3[4]
        claim_20 = ans_3[5]
        value_21 = _at_part("InCertificate", _certificate_fault(m_0, c_16))
        if (not (value_21 is None)):
            found_22 = value_21[0]
            return (found_22,)
        else:
            if (0 < n_19):
                chosen_23 = None
            else:
                chosen_23 = (("NotPositive",),)
            value_24 = _at_part("InClosest", chosen_23)
            if (not (value_24 is None)):
                found_25 = value_24[0]
                return (found_25,)
            else:
                value_26 = _at_part("InClosestExtension", _extension_fault(_with_tolerance(m_0, (n_19, per_unit_18,)), t_17))
                if (not (value_26 is None)):
                    found_27 = value_26[0]
                    return (found_27,)
                else:
                    return _least_fault("InClosestMinimality", "InClosestLowerBound", require_minimal_1, (1,), n_19, (lambda p0, p1: (lambda p2: _answer_fault_local3(p0, p1, p2)))(m_0, per_unit_18), claim_20)
    else:
        return (("InAnswer", ("StatusUnknown",),),)

def _entry_for_local1(l_0):
    stack_1 = []
    while True:
        if l_0 is None:
            result_2 = None
        else:
            a_3 = l_0[0]
            t_4 = l_0[1]
            stack_1.append((0, a_3,))
            l_0 = t_4
            continue
        while True:
            if not stack_1:
                return result_2
            frame_5 = stack_1.pop()
            a_3 = frame_5[1]
            result_6 = result_2
            result_2 = ((a_3[0], (a_3[1],),), result_6,)

def _entry_for(entries_0):
    return lookup(None, _entry_for_local1(_or_else(None, entries_0)))

def _round_down(scale_0, q_1):
    value_2 = (q_1[0] * scale_0)
    value_3 = q_1[1]
    return (value_2 // value_3 if value_3 else 0)

def _scaled(scale_0, d_1):
    return _round_down(scale_0, _ratio(d_1))

def _integers_local1(scale_0, l_1):
    stack_2 = []
    while True:
        if l_1 is None:
            result_3 = None
        else:
            a_4 = l_1[0]
            t_5 = l_1[1]
            stack_2.append((0, a_4,))
            l_1 = t_5
            continue
        while True:
            if not stack_2:
                return result_3
            frame_6 = stack_2.pop()
            a_4 = frame_6[1]
            result_7 = result_3
            result_3 = ((a_4[0], _scaled(scale_0, a_4[1]),), result_7,)

def _integers(default_0, entries_1):
    scale_2 = _table_scale(entries_1)
    return lookup(_scaled(scale_2, default_0), _integers_local1(scale_2, entries_1))

def _payments_into_local1(l_0):
    stack_1 = []
    while True:
        if l_0 is None:
            result_2 = None
        else:
            a_3 = l_0[0]
            t_4 = l_0[1]
            stack_1.append((0, a_3,))
            l_0 = t_4
            continue
        while True:
            if not stack_1:
                return result_2
            frame_5 = stack_1.pop()
            a_3 = frame_5[1]
            result_6 = result_2
            result_2 = (a_3[0], result_6,)

def _payments_into_local2(r_0, l_1):
    stack_2 = []
    while True:
        if l_1 is None:
            result_3 = None
        else:
            x_4 = l_1[0]
            l_5 = l_1[1]
            if (x_4[1] == r_0):
                stack_2.append((0, x_4,))
                l_1 = l_5
                continue
            else:
                l_1 = l_5
                continue
        while True:
            if not stack_2:
                return result_3
            frame_6 = stack_2.pop()
            x_4 = frame_6[1]
            result_7 = result_3
            result_3 = (x_4, result_7,)

def _payments_into(w_0, r_1):
    return _payments_into_local1(_payments_into_local2(r_1, _or_else(None, w_0[14])))

def _among_local1(x_0):
    return True

def _among(names_0):
    if (not (names_0 is None)):
        names_1 = names_0[0]
        return _member(names_1)
    else:
        return (lambda p0: _among_local1(p0))

def _hd(default_0, l_1):
    if l_1 is None:
        return default_0
    else:
        x_2 = l_1[0]
        return x_2

def _limit_of(l_0):
    if _present(l_0[3]):
        chosen_1 = True
    else:
        chosen_1 = _present(l_0[5])
    if _present(l_0[4]):
        chosen_2 = True
    else:
        chosen_2 = _present(l_0[5])
    return (_among(l_0[0]), _among(l_0[1]), _or_else(False, l_0[6]), chosen_1, chosen_2, _hd(0, _thresholds(l_0)),)

def make_unity():
    return (1, 0,)

def _round_up(scale_0, q_1):
    value_2 = ((-q_1[0]) * scale_0)
    value_3 = q_1[1]
    return (-(value_2 // value_3 if value_3 else 0))

def _model_of_local1(valuation_0, a_1):
    return _table_scale(valuation_0(a_1))

def _model_of_local2(valuation_0, a_1):
    return _integers(_zero, valuation_0(a_1))

def _model_of_local3(steps_0, denominator_1, a_2):
    value_3 = denominator_1(a_2)
    return (steps_0 // value_3 if value_3 else 0)

def _model_of_local4(l_0):
    stack_1 = []
    while True:
        if l_0 is None:
            result_2 = None
        else:
            a_3 = l_0[0]
            t_4 = l_0[1]
            stack_1.append((0, a_3,))
            l_0 = t_4
            continue
        while True:
            if not stack_1:
                return result_2
            frame_5 = stack_1.pop()
            a_3 = frame_5[1]
            result_6 = result_2
            result_2 = (_limit_of(a_3), result_6,)

def _model_of_local6(denominator_0, a_1, d_2):
    return _round_up(denominator_0(a_1), _ratio(d_2))

def _model_of_local5(denominator_0, need_of_1, a_2):
    return _option_map((lambda p0, p1: (lambda p2: _model_of_local6(p0, p1, p2)))(denominator_0, a_2), need_of_1(a_2))

def _model_of_local7(steps_0, d_1):
    return _round_up(steps_0, _ratio(d_1))

def _model_of(w_0):
    valuation_1 = lookup(None, _numbered(w_0[2]))
    denominator_2 = Cache((lambda p0: (lambda p1: _model_of_local1(p0, p1)))(valuation_1)).__getitem__
    steps_3 = _envy_steps(w_0)
    need_of_4 = _entry_for(w_0[15])
    return ((_length(w_0[2]), _goods_in(w_0), Cache((lambda p0: (lambda p1: _model_of_local2(p0, p1)))(valuation_1)).__getitem__, lookup(None, w_0[3]), lookup(None, _numbered(w_0[4])), w_0[5],), w_0[1], denominator_2, Cache((lambda p0, p1: (lambda p2: _model_of_local3(p0, p1, p2)))(steps_3, denominator_2)).__getitem__, Cache((lambda p0: (lambda p1: _payments_into(p0, p1)))(w_0)).__getitem__, _model_of_local4(_or_else(None, w_0[6])), _member(_or_else(None, w_0[7])), _integers(_unity, _or_else(None, w_0[8])), _option_map((lambda p0: (lambda p1: _scaled(p0, p1)))(_cost_steps(w_0)), w_0[9]), (lambda p0, p1: (lambda p2: _model_of_local5(p0, p1, p2)))(denominator_2, need_of_4), _option_map((lambda p0: (lambda p1: _model_of_local7(p0, p1)))(steps_3), w_0[16]), _integers(_unity, _or_else(None, w_0[10])), _or_else(("EF",), w_0[11]), _ratio(_or_else(_zero, w_0[12])), _present(w_0[8]),)

def _written_fault(w_0, minimal_1, best_2, a_3):
    used_4 = _format_of_claim(a_3[1])
    if (not _is_before(used_4, a_3[0])):
        value_5 = _answer_of(w_0, a_3[1])
        if value_5[0] == "Inl":
            ans_6 = value_5[1]
            return _answer_fault(_model_of(w_0), minimal_1, best_2, ans_6)
        else:
            found_7 = value_5[1]
            return (found_7,)
    else:
        found_8 = ("InAnswer", ("NeedsFormat", used_4,),)
        return (found_8,)

def _with_option(w_0, k_1):
    return (w_0[0], w_0[1], w_0[2], w_0[3], w_0[4], _tighter(w_0[5], k_1), w_0[6], w_0[7], w_0[8], w_0[9], w_0[10], w_0[11], w_0[12], w_0[13], w_0[14], w_0[15], w_0[16],)

def _verify(w_0, budget_1, require_minimal_2, require_best_3, a_4):
    value_5 = _instance_flaw(w_0)
    if (not (value_5 is None)):
        why_6 = value_5[0]
        return ("BadInstance", why_6,)
    else:
        value_7 = _written_fault(_with_option(w_0, budget_1), require_minimal_2, require_best_3, a_4)
        if (not (value_7 is None)):
            p_8 = value_7[0]
            place_9 = p_8[0]
            why_10 = p_8[1]
            return ("Rejected", place_9, why_10,)
        else:
            return ("Accepted",)

def _integer_of(d_0):
    return _exactly(1, d_0)

_zero = make_zero()
_one_word = make_one_word()
_longest_number = make_longest_number()
_root = make_root()
_unity = make_unity()
verify: Any = _verify
integer_of: Any = _integer_of
Nil: Any = None
Cons: Any = (lambda p0, p1: (p0, p1,))
Pair: Any = (lambda p0, p1: (p0, p1,))
Some: Any = (lambda p0: (p0,))
None_: Any = None
Build_written_instance: Any = (lambda p0, p1, p2, p3, p4, p5, p6, p7, p8, p9, p10, p11, p12, p13, p14, p15, p16: (p0, p1, p2, p3, p4, p5, p6, p7, p8, p9, p10, p11, p12, p13, p14, p15, p16,))
Build_written_limit: Any = (lambda p0, p1, p2, p3, p4, p5, p6: (p0, p1, p2, p3, p4, p5, p6,))
Build_decimal: Any = (lambda p0, p1: (p0, p1,))
EF: Any = "EF"
EF1: Any = "EF1"
EFX: Any = "EFX"
EFX0: Any = "EFX0"
Leaf: Any = None
Node: Any = (lambda p0, p1, p2: (p0, p1, p2,))
BadAgentCount: Any = ("BadAgentCount",)
TooManyVariables: Any = ("TooManyVariables",)
UsesFormat: Any = (lambda p0: ("UsesFormat", p0,))
BadPool: Any = ("BadPool",)
BadBudget: Any = ("BadBudget",)
BadLimit: Any = (lambda p0: ("BadLimit", p0,))
BadHandOut: Any = ("BadHandOut",)
BadCosts: Any = ("BadCosts",)
BadSpend: Any = ("BadSpend",)
BadEntitlements: Any = ("BadEntitlements",)
BadTolerance: Any = ("BadTolerance",)
BadMoney: Any = ("BadMoney",)
BadFunds: Any = ("BadFunds",)
Envy: Any = (lambda p0, p1: ("Envy", p0, p1,))
EnvyCap: Any = (lambda p0, p1, p2: ("EnvyCap", p0, p1, p2,))
EnvyRelief: Any = (lambda p0, p1, p2: ("EnvyRelief", p0, p1, p2,))
EnvyWithout: Any = (lambda p0, p1, p2: ("EnvyWithout", p0, p1, p2,))
EnvyWithoutOwn: Any = (lambda p0, p1, p2: ("EnvyWithoutOwn", p0, p1, p2,))
Supply: Any = (lambda p0: ("Supply", p0,))
HandOut: Any = (lambda p0: ("HandOut", p0,))
Funds: Any = (lambda p0: ("Funds", p0,))
Budget: Any = ("Budget",)
Spend: Any = ("Spend",)
Limit: Any = (lambda p0, p1, p2: ("Limit", p0, p1, p2,))
Needs: Any = (lambda p0: ("Needs", p0,))
TotalValue: Any = ("TotalValue",)
Derive: Any = (lambda p0, p1, p2: ("Derive", p0, p1, p2,))
Split: Any = (lambda p0, p1: ("Split", p0, p1,))
Close: Any = (lambda p0: ("Close", p0,))
Build_written_bound: Any = (lambda p0, p1, p2: (p0, p1, p2,))
IndifferentAgent: Any = (lambda p0, p1, p2: ("IndifferentAgent", p0, p1, p2,))
GcdRange: Any = (lambda p0, p1, p2, p3, p4: ("GcdRange", p0, p1, p2, p3, p4,))
NegativeCycle: Any = (lambda p0, p1: ("NegativeCycle", p0, p1,))
BranchProof: Any = (lambda p0: ("BranchProof", p0,))
Build_written_closest: Any = (lambda p0, p1, p2, p3: (p0, p1, p2, p3,))
SaysFeasible: Any = (lambda p0, p1, p2, p3, p4: ("SaysFeasible", p0, p1, p2, p3, p4,))
SaysInfeasible: Any = (lambda p0, p1: ("SaysInfeasible", p0, p1,))
SaysUnknown: Any = ("SaysUnknown",)
Inl: Any = (lambda p0: ("Inl", p0,))
Inr: Any = (lambda p0: ("Inr", p0,))
StatusUnknown: Any = ("StatusUnknown",)
NeedsFormat: Any = (lambda p0: ("NeedsFormat", p0,))
TwoClaims: Any = ("TwoClaims",)
Missing: Any = ("Missing",)
WrongMeasure: Any = ("WrongMeasure",)
NotWholeSteps: Any = ("NotWholeSteps",)
WrongAmount: Any = ("WrongAmount",)
NotPositive: Any = ("NotPositive",)
NotAGood: Any = (lambda p0: ("NotAGood", p0,))
NegativeCount: Any = (lambda p0, p1: ("NegativeCount", p0, p1,))
Breaks: Any = (lambda p0: ("Breaks", p0,))
StillEnvious: Any = (lambda p0, p1: ("StillEnvious", p0, p1,))
DoesNotHold: Any = ("DoesNotHold",)
StepFails: Any = (lambda p0: ("StepFails", p0,))
NumberTooLong: Any = (lambda p0: ("NumberTooLong", p0,))
TooManyCoefficients: Any = (lambda p0: ("TooManyCoefficients", p0,))
TooMuchWork: Any = (lambda p0: ("TooMuchWork", p0,))
Unfinished: Any = ("Unfinished",)
NoClaim: Any = ("NoClaim",)
Minimality: Any = (lambda p0, p1: ("Minimality", p0, p1,))
LowerBound: Any = (lambda p0, p1: ("LowerBound", p0, p1,))
Qmake: Any = (lambda p0, p1: (p0, p1,))
InAnswer: Any = "InAnswer"
InExtension: Any = "InExtension"
InCertificate: Any = "InCertificate"
InMinimality: Any = "InMinimality"
InLowerBound: Any = "InLowerBound"
InMaximality: Any = "InMaximality"
InUpperBound: Any = "InUpperBound"
InClosest: Any = "InClosest"
InClosestExtension: Any = "InClosestExtension"
InClosestMinimality: Any = "InClosestMinimality"
InClosestLowerBound: Any = "InClosestLowerBound"
Feasible: Any = (lambda p0, p1, p2: ("Feasible", p0, p1, p2,))
Infeasible: Any = (lambda p0: ("Infeasible", p0,))
Closest: Any = (lambda p0, p1, p2, p3, p4: ("Closest", p0, p1, p2, p3, p4,))
Unknown: Any = ("Unknown",)
Build_index: Any = (lambda p0, p1, p2: (p0, p1, p2,))
Build_instance: Any = (lambda p0, p1, p2, p3, p4, p5: (p0, p1, p2, p3, p4, p5,))
Build_model: Any = (lambda p0, p1, p2, p3, p4, p5, p6, p7, p8, p9, p10, p11, p12, p13, p14: (p0, p1, p2, p3, p4, p5, p6, p7, p8, p9, p10, p11, p12, p13, p14,))
Received: Any = (lambda p0, p1: ("Received", p0, p1,))
GivenOut: Any = (lambda p0, p1: ("GivenOut", p0, p1,))
Copies: Any = (lambda p0, p1: ("Copies", p0, p1,))
AtLeast: Any = (lambda p0, p1: ("AtLeast", p0, p1,))
AtMost: Any = (lambda p0, p1: ("AtMost", p0, p1,))
Size: Any = "Size"
Cost: Any = "Cost"
Loss: Any = "Loss"
Build_limit: Any = (lambda p0, p1, p2, p3, p4, p5: (p0, p1, p2, p3, p4, p5,))
Build_holder: Any = (lambda p0, p1, p2: (p0, p1, p2,))
Build_quota: Any = (lambda p0, p1, p2: (p0, p1, p2,))
Build_facts: Any = (lambda p0, p1, p2: (p0, p1, p2,))
Build_row: Any = (lambda p0, p1: (p0, p1,))
Build_branch: Any = (lambda p0, p1, p2, p3: (p0, p1, p2, p3,))
Done: Any = (lambda p0, p1: ("Done", p0, p1,))
Stop: Any = (lambda p0: ("Stop", p0,))
Tt: Any = "Tt"
Proceed: Any = (lambda p0, p1, p2: (p0, p1, p2,))
Complete: Any = None
Build_open_split: Any = (lambda p0, p1: (p0, p1,))
Build_written_answer: Any = (lambda p0, p1: (p0, p1,))
Accepted: Any = ("Accepted",)
Rejected: Any = (lambda p0, p1: ("Rejected", p0, p1,))
BadInstance: Any = (lambda p0: ("BadInstance", p0,))
