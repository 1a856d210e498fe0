// Generated from proofs/theories by `make -C proofs generate`. Do not edit.
"use strict";

const Proved = {};

function cached(compute) {
  const known = new Map();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = compute(key)));
    return value;
  };
}

function lookup(fallback, entries) {
  const table = new Map();
  for (; entries !== null; entries = entries[1]) {
    if (!table.has(entries[0][0])) table.set(...entries[0]);
  }
  return (key) => {
    const value = table.get(key);
    return value === undefined ? fallback : value;
  };
}

// JavaScript rounds a quotient towards zero, and Coq rounds it down.
function div(a, b) {
  if (b === 0n) return 0n;
  const q = a / b;
  return (a < 0n) !== (b < 0n) && q * b !== a ? q - 1n : q;
}

const abs = (a) => (a < 0n ? -a : a);
const LONG = 1n << 1024n, HALF_AS_LONG = 1n << 512n;

// Euclid's. Long numbers take many steps at once, worked out on their first bits (after Lehmer).
// The matrix has determinant ±1, so it keeps the gcd whatever those steps are.
function gcd(a, b) {
  [a, b] = [abs(a), abs(b)];
  while (b !== 0n) {
    [a, b] = [b, a % b];
    if (b < LONG) continue;
    const shift = log2(a) - 1024n;
    let [x, y, p, q, r, s] = [a >> shift, b >> shift, 1n, 0n, 0n, 1n];
    while (y > HALF_AS_LONG) {
      const k = x / y;
      [x, y, p, q, r, s] = [y, x - k * y, r, s, p - k * r, q - k * s];
    }
    [a, b] = [abs(p * a + q * b), abs(r * a + s * b)];
  }
  return a;
}

function log2(a) {
  if (a <= 0n) return 0n;
  if (a < 0x100000000n) return BigInt(31 - Math.clz32(Number(a)));
  const hex = a.toString(16);
  return BigInt(4 * (hex.length - 1) + 31 - Math.clz32(parseInt(hex[0], 16)));
}

function _length(l_0) {
    let stack_1, result_2, l_3, frame_4, result_5;
    stack_1 = [];
    for (;;) {
        if (l_0 === null) {
            result_2 = 0n;
        }
        else {
            l_3 = l_0[1];
            stack_1.push([0]);
            l_0 = l_3;
            continue;
        }
        for (;;) {
            if (stack_1.length === 0) {
                return result_2;
            }
            frame_4 = stack_1.pop();
            result_5 = result_2;
            result_2 = (result_5 + 1n);
        }
    }
}

function _combine(l_0, l_1) {
    let stack_2, result_3, x_4, tl_5, y_6, tl_7, frame_8, result_9;
    stack_2 = [];
    for (;;) {
        if (l_0 === null) {
            result_3 = null;
        }
        else {
            x_4 = l_0[0];
            tl_5 = l_0[1];
            if (l_1 === null) {
                result_3 = null;
            }
            else {
                y_6 = l_1[0];
                tl_7 = l_1[1];
                stack_2.push([0, x_4, y_6]);
                l_0 = tl_5;
                l_1 = tl_7;
                continue;
            }
        }
        for (;;) {
            if (stack_2.length === 0) {
                return result_3;
            }
            frame_8 = stack_2.pop();
            x_4 = frame_8[1];
            y_6 = frame_8[2];
            result_9 = result_3;
            result_3 = [[x_4, y_6], result_9];
        }
    }
}

function _seq(start_0, len_1) {
    let stack_2, result_3, len_4, frame_5, result_6;
    stack_2 = [];
    for (;;) {
        if ((len_1 === 0n)) {
            result_3 = null;
        }
        else {
            len_4 = (len_1 - 1n);
            stack_2.push([0, start_0]);
            start_0 = (start_0 + 1n);
            len_1 = len_4;
            continue;
        }
        for (;;) {
            if (stack_2.length === 0) {
                return result_3;
            }
            frame_5 = stack_2.pop();
            start_0 = frame_5[1];
            result_6 = result_3;
            result_3 = [start_0, result_6];
        }
    }
}

function _numbered(l_0) {
    return _combine(_seq(0n, _length(l_0)), l_0);
}

function _member_local1(l_0) {
    let stack_1, result_2, a_3, t_4, frame_5, result_6;
    stack_1 = [];
    for (;;) {
        if (l_0 === null) {
            result_2 = null;
        }
        else {
            a_3 = l_0[0];
            t_4 = l_0[1];
            stack_1.push([0, a_3]);
            l_0 = t_4;
            continue;
        }
        for (;;) {
            if (stack_1.length === 0) {
                return result_2;
            }
            frame_5 = stack_1.pop();
            a_3 = frame_5[1];
            result_6 = result_2;
            result_2 = [[a_3, true], result_6];
        }
    }
}

function _member(l_0) {
    return lookup(false, _member_local1(l_0));
}

function _or_else(default_0, o_1) {
    let a_2;
    if ((!(o_1 === null))) {
        a_2 = o_1[0];
        return a_2;
    }
    else {
        return default_0;
    }
}

function _in_stock(supply_0) {
    let n_1;
    if ((!(supply_0 === null))) {
        n_1 = supply_0[0];
        return (!(n_1 === 0n));
    }
    else {
        return true;
    }
}

function _the_goods_local1(l_0) {
    let stack_1, result_2, a_3, t_4, frame_5, result_6;
    stack_1 = [];
    for (;;) {
        if (l_0 === null) {
            result_2 = null;
        }
        else {
            a_3 = l_0[0];
            t_4 = l_0[1];
            stack_1.push([0, a_3]);
            l_0 = t_4;
            continue;
        }
        for (;;) {
            if (stack_1.length === 0) {
                return result_2;
            }
            frame_5 = stack_1.pop();
            a_3 = frame_5[1];
            result_6 = result_2;
            result_2 = [a_3[1], result_6];
        }
    }
}

function _the_goods_local2(funded_0, l_1) {
    let stack_2, result_3, x_4, l_5, chosen_6, frame_7, result_8;
    stack_2 = [];
    for (;;) {
        if (l_1 === null) {
            result_3 = null;
        }
        else {
            x_4 = l_1[0];
            l_5 = l_1[1];
            if (funded_0(x_4[0])) {
                chosen_6 = true;
            }
            else {
                chosen_6 = _in_stock(x_4[1]);
            }
            if (chosen_6) {
                stack_2.push([0, x_4]);
                l_1 = l_5;
                continue;
            }
            else {
                l_1 = l_5;
                continue;
            }
        }
        for (;;) {
            if (stack_2.length === 0) {
                return result_3;
            }
            frame_7 = stack_2.pop();
            x_4 = frame_7[1];
            result_8 = result_3;
            result_3 = [x_4, result_8];
        }
    }
}

function _the_goods(w_0) {
    let funded_1;
    funded_1 = _member(_the_goods_local1(_or_else(null, w_0[14])));
    return _the_goods_local2(funded_1, _numbered(w_0[4]));
}

function _goods_in(w_0) {
    return _length(_the_goods(w_0));
}

function _is_before(version_0, stated_1) {
    let n_2;
    if ((!(stated_1 === null))) {
        n_2 = stated_1[0];
        return (n_2 < version_0);
    }
    else {
        return false;
    }
}

function _present(o_0) {
    if ((!(o_0 === null))) {
        return true;
    }
    else {
        return false;
    }
}

function _is_format_3_limit(l_0) {
    let chosen_1;
    if (_present(l_0[4])) {
        chosen_1 = true;
    }
    else {
        chosen_1 = _present(l_0[5]);
    }
    if (chosen_1) {
        return true;
    }
    else {
        return _present(l_0[6]);
    }
}

function _uses_format_3_local1(l_0) {
    let a_1, l_2;
    for (;;) {
        if (l_0 === null) {
            return false;
        }
        else {
            a_1 = l_0[0];
            l_2 = l_0[1];
            if (_is_format_3_limit(a_1)) {
                return true;
            }
            else {
                l_0 = l_2;
                continue;
            }
        }
    }
}

function _uses_format_3_local3(l_0) {
    let a_1, l_2;
    for (;;) {
        if (l_0 === null) {
            return false;
        }
        else {
            a_1 = l_0[0];
            l_2 = l_0[1];
            if ((a_1[1][0] < 0n)) {
                return true;
            }
            else {
                l_0 = l_2;
                continue;
            }
        }
    }
}

function _uses_format_3_local2(l_0) {
    let a_1, l_2;
    for (;;) {
        if (l_0 === null) {
            return false;
        }
        else {
            a_1 = l_0[0];
            l_2 = l_0[1];
            if (_uses_format_3_local3(a_1)) {
                return true;
            }
            else {
                l_0 = l_2;
                continue;
            }
        }
    }
}

function _uses_format_3(w_0) {
    let chosen_1, chosen_2, chosen_3, chosen_4;
    if (_present(w_0[14])) {
        chosen_1 = true;
    }
    else {
        chosen_1 = _present(w_0[15]);
    }
    if (chosen_1) {
        chosen_2 = true;
    }
    else {
        chosen_2 = _present(w_0[16]);
    }
    if (chosen_2) {
        chosen_3 = true;
    }
    else {
        chosen_3 = (!_present(_or_else(["EF"], w_0[11])));
    }
    if (chosen_3) {
        chosen_4 = true;
    }
    else {
        chosen_4 = _uses_format_3_local1(_or_else(null, w_0[6]));
    }
    if (chosen_4) {
        return true;
    }
    else {
        return _uses_format_3_local2(w_0[2]);
    }
}

function _has_format_2_key(w_0) {
    let chosen_1, chosen_2, chosen_3, chosen_4, chosen_5, chosen_6;
    if (_present(w_0[6])) {
        chosen_1 = true;
    }
    else {
        chosen_1 = _present(w_0[7]);
    }
    if (chosen_1) {
        chosen_2 = true;
    }
    else {
        chosen_2 = _present(w_0[8]);
    }
    if (chosen_2) {
        chosen_3 = true;
    }
    else {
        chosen_3 = _present(w_0[9]);
    }
    if (chosen_3) {
        chosen_4 = true;
    }
    else {
        chosen_4 = _present(w_0[10]);
    }
    if (chosen_4) {
        chosen_5 = true;
    }
    else {
        chosen_5 = _present(w_0[11]);
    }
    if (chosen_5) {
        chosen_6 = true;
    }
    else {
        chosen_6 = _present(w_0[12]);
    }
    if (chosen_6) {
        return true;
    }
    else {
        return _present(w_0[13]);
    }
}

function _if_any(test_0, o_1) {
    let a_2;
    if ((!(o_1 === null))) {
        a_2 = o_1[0];
        return test_0(a_2);
    }
    else {
        return true;
    }
}

function _for_each(l_0, check_1) {
    let a_2, rest_3, value_4, found_5;
    for (;;) {
        if (l_0 === null) {
            return null;
        }
        else {
            a_2 = l_0[0];
            rest_3 = l_0[1];
            value_4 = check_1(a_2);
            if ((!(value_4 === null))) {
                found_5 = value_4[0];
                return [found_5];
            }
            else {
                l_0 = rest_3;
                continue;
            }
        }
    }
}

function _plant(t_0, path_1, a_2) {
    let stack_3, chosen_4, value_5, result_6, even_7, here_8, odd_9, rest_10, rest_11, frame_12, result_13, result_14;
    stack_3 = [];
    for (;;) {
        if (t_0 === null) {
            chosen_4 = [null, null, null];
        }
        else {
            chosen_4 = t_0;
        }
        value_5 = chosen_4;
        if (value_5 === null) {
            result_6 = null;
        }
        else {
            even_7 = value_5[0];
            here_8 = value_5[1];
            odd_9 = value_5[2];
            if (((1n < path_1) ? ((path_1 & 1n) === 1n) : false)) {
                rest_10 = (path_1 >> 1n);
                stack_3.push([0, even_7, here_8]);
                t_0 = odd_9;
                path_1 = rest_10;
                continue;
            }
            else if (((1n < path_1) ? ((path_1 & 1n) === 0n) : false)) {
                rest_11 = (path_1 >> 1n);
                stack_3.push([1, here_8, odd_9]);
                t_0 = even_7;
                path_1 = rest_11;
                continue;
            }
            else {
                result_6 = [even_7, [a_2], odd_9];
            }
        }
        for (;;) {
            if (stack_3.length === 0) {
                return result_6;
            }
            frame_12 = stack_3.pop();
            if (frame_12[0] === 0) {
                even_7 = frame_12[1];
                here_8 = frame_12[2];
                result_13 = result_6;
                result_6 = [even_7, here_8, result_13];
            }
            else {
                here_8 = frame_12[1];
                odd_9 = frame_12[2];
                result_14 = result_6;
                result_6 = [result_14, here_8, odd_9];
            }
        }
    }
}

function _put(t_0, key_1, a_2) {
    let value_3, path_4;
    value_3 = (key_1 + 1n);
    if ((0n < value_3)) {
        path_4 = value_3;
        return _plant(t_0, path_4, a_2);
    }
    else {
        return t_0;
    }
}

function _descend(t_0, path_1) {
    let even_2, here_3, odd_4, rest_5, rest_6;
    for (;;) {
        if (t_0 === null) {
            return null;
        }
        else {
            even_2 = t_0[0];
            here_3 = t_0[1];
            odd_4 = t_0[2];
            if (((1n < path_1) ? ((path_1 & 1n) === 1n) : false)) {
                rest_5 = (path_1 >> 1n);
                t_0 = odd_4;
                path_1 = rest_5;
                continue;
            }
            else if (((1n < path_1) ? ((path_1 & 1n) === 0n) : false)) {
                rest_6 = (path_1 >> 1n);
                t_0 = even_2;
                path_1 = rest_6;
                continue;
            }
            else {
                return here_3;
            }
        }
    }
}

function _get(t_0, key_1) {
    let value_2, path_3;
    value_2 = (key_1 + 1n);
    if ((0n < value_2)) {
        path_3 = value_2;
        return _descend(t_0, path_3);
    }
    else {
        return null;
    }
}

function _group(t_0, key_1) {
    let value_2, l_3;
    value_2 = _get(t_0, key_1);
    if ((!(value_2 === null))) {
        l_3 = value_2[0];
        return l_3;
    }
    else {
        return null;
    }
}

function _rev_append(l_0, l_1) {
    let a_2, l_3;
    for (;;) {
        if (l_0 === null) {
            return l_1;
        }
        else {
            a_2 = l_0[0];
            l_3 = l_0[1];
            l_0 = l_3;
            l_1 = [a_2, l_1];
            continue;
        }
    }
}

function _rev_prime(l_0) {
    return _rev_append(l_0, null);
}

function _groups_local1(key_of_0, l_1, a_2) {
    let b_3, t_4;
    for (;;) {
        if (l_1 === null) {
            return a_2;
        }
        else {
            b_3 = l_1[0];
            t_4 = l_1[1];
            l_1 = t_4;
            a_2 = _put(a_2, key_of_0(b_3), [b_3, _group(a_2, key_of_0(b_3))]);
            continue;
        }
    }
}

function _groups(key_of_0, l_1) {
    return _groups_local1(key_of_0, _rev_prime(l_1), null);
}

function _distinct_local1(k_0) {
    return k_0;
}

function _distinct_local2(alike_0, l_1) {
    let a_2, l_3, value_4, l_5;
    for (;;) {
        if (l_1 === null) {
            return true;
        }
        else {
            a_2 = l_1[0];
            l_3 = l_1[1];
            value_4 = _group(alike_0, a_2);
            if (value_4 === null) {
                return false;
            }
            else {
                l_5 = value_4[1];
                if (l_5 === null) {
                    l_1 = l_3;
                    continue;
                }
                else {
                    return false;
                }
            }
        }
    }
}

function _distinct(l_0) {
    let alike_1;
    alike_1 = _groups(((p0) => _distinct_local1(p0)), l_0);
    return _distinct_local2(alike_1, l_0);
}

function _app(l_0, m_1) {
    let stack_2, result_3, a_4, l_5, frame_6, result_7;
    stack_2 = [];
    for (;;) {
        if (l_0 === null) {
            result_3 = m_1;
        }
        else {
            a_4 = l_0[0];
            l_5 = l_0[1];
            stack_2.push([0, a_4]);
            l_0 = l_5;
            continue;
        }
        for (;;) {
            if (stack_2.length === 0) {
                return result_3;
            }
            frame_6 = stack_2.pop();
            a_4 = frame_6[1];
            result_7 = result_3;
            result_3 = [a_4, result_7];
        }
    }
}

function _thresholds_local1(l_0) {
    let stack_1, result_2, x_3, t_4, frame_5, result_6, n_7, chosen_8;
    stack_1 = [];
    for (;;) {
        if (l_0 === null) {
            result_2 = null;
        }
        else {
            x_3 = l_0[0];
            t_4 = l_0[1];
            stack_1.push([0, x_3]);
            l_0 = t_4;
            continue;
        }
        for (;;) {
            if (stack_1.length === 0) {
                return result_2;
            }
            frame_5 = stack_1.pop();
            x_3 = frame_5[1];
            result_6 = result_2;
            if ((!(x_3 === null))) {
                n_7 = x_3[0];
                chosen_8 = [n_7, null];
            }
            else {
                chosen_8 = null;
            }
            result_2 = _app(chosen_8, result_6);
        }
    }
}

function _thresholds(l_0) {
    return _thresholds_local1([l_0[2], [l_0[3], [l_0[4], [l_0[5], null]]]]);
}

function _proper_limit(l_0) {
    let chosen_1, value_2, n_3, l_4;
    if (_if_any(((p0) => _distinct(p0)), l_0[0])) {
        chosen_1 = _if_any(((p0) => _distinct(p0)), l_0[1]);
    }
    else {
        chosen_1 = false;
    }
    if (chosen_1) {
        value_2 = _thresholds(l_0);
        if (value_2 === null) {
            return false;
        }
        else {
            n_3 = value_2[0];
            l_4 = value_2[1];
            if (l_4 === null) {
                return (0n <= n_3);
            }
            else {
                return false;
            }
        }
    }
    else {
        return false;
    }
}

function _not_negative(d_0) {
    return (0n <= d_0[0]);
}

function _above_zero(d_0) {
    return (0n < d_0[0]);
}

function make_zero() {
    return [0n, 0n];
}

function _instance_flaw_local1(l_0) {
    let stack_1, result_2, a_3, t_4, frame_5, result_6;
    stack_1 = [];
    for (;;) {
        if (l_0 === null) {
            result_2 = null;
        }
        else {
            a_3 = l_0[0];
            t_4 = l_0[1];
            stack_1.push([0, a_3]);
            l_0 = t_4;
            continue;
        }
        for (;;) {
            if (stack_1.length === 0) {
                return result_2;
            }
            frame_5 = stack_1.pop();
            a_3 = frame_5[1];
            result_6 = result_2;
            result_2 = [a_3[1], result_6];
        }
    }
}

function _instance_flaw_local2(stock_0, funded_1, l_2) {
    let a_3, l_4, p_5, r_6, chosen_7, chosen_8;
    for (;;) {
        if (l_2 === null) {
            return true;
        }
        else {
            a_3 = l_2[0];
            l_4 = l_2[1];
            p_5 = a_3[0];
            r_6 = a_3[1];
            if (_present(stock_0(p_5))) {
                chosen_7 = _present(stock_0(r_6));
            }
            else {
                chosen_7 = false;
            }
            if (chosen_7) {
                chosen_8 = (!funded_1(p_5));
            }
            else {
                chosen_8 = false;
            }
            if (chosen_8) {
                l_2 = l_4;
                continue;
            }
            else {
                return false;
            }
        }
    }
}

function _instance_flaw_local3(good_count_0, l_1) {
    let a_2, l_3;
    for (;;) {
        if (l_1 === null) {
            return true;
        }
        else {
            a_2 = l_1[0];
            l_3 = l_1[1];
            if ((a_2[0] < good_count_0)) {
                l_1 = l_3;
                continue;
            }
            else {
                return false;
            }
        }
    }
}

function _instance_flaw_local4(l_0) {
    let a_1, l_2;
    for (;;) {
        if (l_0 === null) {
            return true;
        }
        else {
            a_1 = l_0[0];
            l_2 = l_0[1];
            if (_if_any(((p0) => ((p1) => (p0 <= p1)))(0n), a_1)) {
                l_0 = l_2;
                continue;
            }
            else {
                return false;
            }
        }
    }
}

function _instance_flaw_local5(pat_0) {
    let k_1, l_2;
    k_1 = pat_0[0];
    l_2 = pat_0[1];
    if (_proper_limit(l_2)) {
        return null;
    }
    else {
        return [["BadLimit", k_1]];
    }
}

function _instance_flaw_local7(stock_0, l_1) {
    let a_2, l_3;
    for (;;) {
        if (l_1 === null) {
            return true;
        }
        else {
            a_2 = l_1[0];
            l_3 = l_1[1];
            if (_present(stock_0(a_2))) {
                l_1 = l_3;
                continue;
            }
            else {
                return false;
            }
        }
    }
}

function _instance_flaw_local6(stock_0, l_1) {
    if (_distinct(l_1)) {
        return _instance_flaw_local7(stock_0, l_1);
    }
    else {
        return false;
    }
}

function _instance_flaw_local8(l_0) {
    let a_1, l_2;
    for (;;) {
        if (l_0 === null) {
            return true;
        }
        else {
            a_1 = l_0[0];
            l_2 = l_0[1];
            if (_not_negative(a_1[1])) {
                l_0 = l_2;
                continue;
            }
            else {
                return false;
            }
        }
    }
}

function _instance_flaw_local9(l_0) {
    let a_1, l_2;
    for (;;) {
        if (l_0 === null) {
            return true;
        }
        else {
            a_1 = l_0[0];
            l_2 = l_0[1];
            if (_above_zero(a_1[1])) {
                l_0 = l_2;
                continue;
            }
            else {
                return false;
            }
        }
    }
}

function _instance_flaw_local10(entries_0, l_1) {
    let a_2, l_3, chosen_4;
    for (;;) {
        if (l_1 === null) {
            return true;
        }
        else {
            a_2 = l_1[0];
            l_3 = l_1[1];
            if ((a_2[0] < entries_0)) {
                chosen_4 = _above_zero(a_2[1]);
            }
            else {
                chosen_4 = false;
            }
            if (chosen_4) {
                l_1 = l_3;
                continue;
            }
            else {
                return false;
            }
        }
    }
}

function _instance_flaw(w_0) {
    let people_1, entries_2, stock_3, good_count_4, funds_5, funded_6, chosen_7, chosen_8, chosen_9, chosen_10, chosen_11, value_12, found_13, found_14, found_15, found_16, found_17, found_18, found_19, found_20, found_21, found_22, found_23, found_24, found_25;
    people_1 = _length(w_0[2]);
    entries_2 = _length(w_0[4]);
    stock_3 = lookup(null, _numbered(w_0[4]));
    good_count_4 = _goods_in(w_0);
    funds_5 = _or_else(null, w_0[14]);
    funded_6 = _member(_instance_flaw_local1(funds_5));
    if ((1n <= people_1)) {
        chosen_7 = (people_1 <= 20000n);
    }
    else {
        chosen_7 = false;
    }
    if (chosen_7) {
        if (((people_1 * entries_2) <= 20000000n)) {
            if (_is_before(3n, w_0[0])) {
                chosen_8 = _uses_format_3(w_0);
            }
            else {
                chosen_8 = false;
            }
            if ((!chosen_8)) {
                if (_is_before(2n, w_0[0])) {
                    chosen_9 = _has_format_2_key(w_0);
                }
                else {
                    chosen_9 = false;
                }
                if ((!chosen_9)) {
                    if (_instance_flaw_local2(stock_3, funded_6, funds_5)) {
                        if ((good_count_4 <= w_0[1])) {
                            chosen_10 = _instance_flaw_local3(good_count_4, _the_goods(w_0));
                        }
                        else {
                            chosen_10 = false;
                        }
                        if (chosen_10) {
                            chosen_11 = _instance_flaw_local4(w_0[4]);
                        }
                        else {
                            chosen_11 = false;
                        }
                        if (chosen_11) {
                            if (_if_any(((p0) => ((p1) => (p0 <= p1)))(0n), w_0[5])) {
                                value_12 = _for_each(_numbered(_or_else(null, w_0[6])), ((p0) => _instance_flaw_local5(p0)));
                                if ((!(value_12 === null))) {
                                    found_13 = value_12[0];
                                    return [found_13];
                                }
                                else {
                                    if (_if_any(((p0) => ((p1) => _instance_flaw_local6(p0, p1)))(stock_3), w_0[7])) {
                                        if (_instance_flaw_local8(_or_else(null, w_0[8]))) {
                                            if (_if_any(((p0) => _not_negative(p0)), w_0[9])) {
                                                if (_instance_flaw_local9(_or_else(null, w_0[10]))) {
                                                    if (_not_negative(_or_else(_zero, w_0[12]))) {
                                                        if (_instance_flaw_local10(entries_2, _or_else(null, w_0[13]))) {
                                                            return null;
                                                        }
                                                        else {
                                                            return [["BadMoney"]];
                                                        }
                                                    }
                                                    else {
                                                        found_14 = ["BadTolerance"];
                                                        return [found_14];
                                                    }
                                                }
                                                else {
                                                    found_15 = ["BadEntitlements"];
                                                    return [found_15];
                                                }
                                            }
                                            else {
                                                found_16 = ["BadSpend"];
                                                return [found_16];
                                            }
                                        }
                                        else {
                                            found_17 = ["BadCosts"];
                                            return [found_17];
                                        }
                                    }
                                    else {
                                        found_18 = ["BadHandOut"];
                                        return [found_18];
                                    }
                                }
                            }
                            else {
                                found_19 = ["BadBudget"];
                                return [found_19];
                            }
                        }
                        else {
                            found_20 = ["BadPool"];
                            return [found_20];
                        }
                    }
                    else {
                        found_21 = ["BadFunds"];
                        return [found_21];
                    }
                }
                else {
                    found_22 = ["UsesFormat", 2n];
                    return [found_22];
                }
            }
            else {
                found_23 = ["UsesFormat", 3n];
                return [found_23];
            }
        }
        else {
            found_24 = ["TooManyVariables"];
            return [found_24];
        }
    }
    else {
        found_25 = ["BadAgentCount"];
        return [found_25];
    }
}

function _format_if_any(format_of_0, o_1) {
    let a_2;
    if ((!(o_1 === null))) {
        a_2 = o_1[0];
        return format_of_0(a_2);
    }
    else {
        return 1n;
    }
}

function _format_of_step(s_0) {
    let a_1, i_2;
    if (s_0[0] === "EnvyCap") {
        return 2n;
    }
    else if (s_0[0] === "EnvyRelief") {
        return 3n;
    }
    else if (s_0[0] === "EnvyWithout") {
        return 2n;
    }
    else if (s_0[0] === "EnvyWithoutOwn") {
        return 3n;
    }
    else if (s_0[0] === "HandOut") {
        return 2n;
    }
    else if (s_0[0] === "Funds") {
        return 3n;
    }
    else if (s_0[0] === "Spend") {
        return 2n;
    }
    else if (s_0[0] === "Limit") {
        a_1 = s_0[2];
        i_2 = s_0[3];
        if ((!(a_1 === null))) {
            if ((!(i_2 === null))) {
                return 3n;
            }
            else {
                return 2n;
            }
        }
        else {
            return 3n;
        }
    }
    else if (s_0[0] === "Needs") {
        return 3n;
    }
    else if (s_0[0] === "TotalValue") {
        return 3n;
    }
    else {
        return 1n;
    }
}

function _format_of_steps_local1(l_0, a_1) {
    let b_2, t_3, value_4;
    for (;;) {
        if (l_0 === null) {
            return a_1;
        }
        else {
            b_2 = l_0[0];
            t_3 = l_0[1];
            value_4 = _format_of_step(b_2);
            l_0 = t_3;
            a_1 = (a_1 > value_4 ? a_1 : value_4);
            continue;
        }
    }
}

function _format_of_steps(steps_0) {
    return _format_of_steps_local1(steps_0, 1n);
}

function _format_of_bound(b_0) {
    let chosen_1, value_2, value_3;
    if (_present(b_0[1])) {
        chosen_1 = 2n;
    }
    else {
        chosen_1 = 1n;
    }
    value_2 = chosen_1;
    value_3 = _format_of_steps(b_0[2]);
    return (value_2 > value_3 ? value_2 : value_3);
}

function _format_of_certificate(c_0) {
    let steps_1;
    if (c_0[0] === "BranchProof") {
        steps_1 = c_0[1];
        return _format_of_steps(steps_1);
    }
    else {
        return 1n;
    }
}

function _format_of_closest_local1(b_0) {
    return _format_of_certificate(b_0[1]);
}

function _format_of_closest(plan_0) {
    let of_bound_1, value_2, value_3, value_4;
    of_bound_1 = ((p0) => ((p1) => _format_if_any(p0, p1)))(((p0) => _format_of_closest_local1(p0)));
    value_2 = of_bound_1(plan_0[2]);
    value_3 = of_bound_1(plan_0[3]);
    value_4 = (value_2 > value_3 ? value_2 : value_3);
    return (2n > value_4 ? 2n : value_4);
}

function _format_of_claim(c_0) {
    let minimality_1, lower_bound_2, maximality_3, upper_bound_4, value_5, value_6, evidence_7, closest_8, value_9, value_10;
    if (c_0[0] === "SaysFeasible") {
        minimality_1 = c_0[2];
        lower_bound_2 = c_0[3];
        maximality_3 = c_0[4];
        upper_bound_4 = c_0[5];
        if ((!(maximality_3 === null))) {
            return 3n;
        }
        else {
            if ((!(upper_bound_4 === null))) {
                return 3n;
            }
            else {
                value_5 = _format_if_any(((p0) => _format_of_bound(p0)), minimality_1);
                value_6 = _format_if_any(((p0) => _format_of_bound(p0)), lower_bound_2);
                return (value_5 > value_6 ? value_5 : value_6);
            }
        }
    }
    else if (c_0[0] === "SaysInfeasible") {
        evidence_7 = c_0[1];
        closest_8 = c_0[2];
        value_9 = _format_of_certificate(evidence_7);
        value_10 = _format_if_any(((p0) => _format_of_closest(p0)), closest_8);
        return (value_9 > value_10 ? value_9 : value_10);
    }
    else {
        return 1n;
    }
}

function _read_least(in_minimality_0, in_lower_bound_1, amount_2, proof_3, minimality_4, lower_bound_5) {
    let b_6, value_7, s_8, f_9, b_10, value_11, s_12, f_13;
    if ((!(minimality_4 === null))) {
        b_6 = minimality_4[0];
        if ((!(lower_bound_5 === null))) {
            return ["Inr", [in_lower_bound_1, ["TwoClaims"]]];
        }
        else {
            value_7 = amount_2(b_6);
            if (value_7[0] === "Inl") {
                s_8 = value_7[1];
                return ["Inl", ["Minimality", s_8, proof_3(b_6)]];
            }
            else {
                f_9 = value_7[1];
                return ["Inr", [in_minimality_0, f_9]];
            }
        }
    }
    else {
        if ((!(lower_bound_5 === null))) {
            b_10 = lower_bound_5[0];
            value_11 = amount_2(b_10);
            if (value_11[0] === "Inl") {
                s_12 = value_11[1];
                return ["Inl", ["LowerBound", s_12, proof_3(b_10)]];
            }
            else {
                f_13 = value_11[1];
                return ["Inr", [in_lower_bound_1, f_13]];
            }
        }
        else {
            return ["Inl", ["NoClaim"]];
        }
    }
}

function _to_pos(z_0) {
    let p_1;
    if ((0n < z_0)) {
        p_1 = z_0;
        return p_1;
    }
    else {
        return 1n;
    }
}

function _ratio(d_0) {
    let value_1, value_2;
    if ((d_0[1] < 0n)) {
        value_1 = (-d_0[1]);
        return [d_0[0], _to_pos((value_1 >= 0n ? 10n ** value_1 : 0n))];
    }
    else {
        value_2 = d_0[1];
        return [(d_0[0] * (value_2 >= 0n ? 10n ** value_2 : 0n)), 1n];
    }
}

function _exactly(scale_0, d_1) {
    let q_2, n_3, value_4;
    q_2 = _ratio(d_1);
    n_3 = (q_2[0] * scale_0);
    value_4 = q_2[1];
    if (((n_3 - value_4 * div(n_3, value_4)) === 0n)) {
        return [div(n_3, q_2[1])];
    }
    else {
        return null;
    }
}

function _in_steps(per_unit_0, d_1) {
    let value_2, n_3;
    value_2 = _exactly(per_unit_0, d_1);
    if ((!(value_2 === null))) {
        n_3 = value_2[0];
        return ["Inl", n_3];
    }
    else {
        return ["Inr", ["NotWholeSteps"]];
    }
}

function _search_places(fuel_0, d_1, low_2, high_3) {
    let fuel_4, middle_5, value_6;
    for (;;) {
        if ((fuel_0 === 0n)) {
            return high_3;
        }
        else {
            fuel_4 = (fuel_0 - 1n);
            if ((high_3 <= low_2)) {
                return high_3;
            }
            else {
                middle_5 = div((low_2 + high_3), 2n);
                value_6 = _exactly((middle_5 >= 0n ? 10n ** middle_5 : 0n), d_1);
                if ((!(value_6 === null))) {
                    fuel_0 = fuel_4;
                    high_3 = middle_5;
                    continue;
                }
                else {
                    fuel_0 = fuel_4;
                    low_2 = (middle_5 + 1n);
                    continue;
                }
            }
        }
    }
}

function _places_local1(l_0, a_1) {
    let b_2, t_3, chosen_4;
    for (;;) {
        if (l_0 === null) {
            return a_1;
        }
        else {
            b_2 = l_0[0];
            t_3 = l_0[1];
            if (((-b_2[1]) <= a_1)) {
                chosen_4 = a_1;
            }
            else {
                chosen_4 = _search_places(32n, b_2, a_1, (-b_2[1]));
            }
            l_0 = t_3;
            a_1 = chosen_4;
            continue;
        }
    }
}

function _places(l_0) {
    return _places_local1(l_0, 0n);
}

function _scale_of(l_0) {
    let value_1;
    value_1 = _places(l_0);
    return (value_1 >= 0n ? 10n ** value_1 : 0n);
}

function _table_scale_local1(l_0) {
    let stack_1, result_2, a_3, t_4, frame_5, result_6;
    stack_1 = [];
    for (;;) {
        if (l_0 === null) {
            result_2 = null;
        }
        else {
            a_3 = l_0[0];
            t_4 = l_0[1];
            stack_1.push([0, a_3]);
            l_0 = t_4;
            continue;
        }
        for (;;) {
            if (stack_1.length === 0) {
                return result_2;
            }
            frame_5 = stack_1.pop();
            a_3 = frame_5[1];
            result_6 = result_2;
            result_2 = [a_3[1], result_6];
        }
    }
}

function _table_scale(entries_0) {
    return _scale_of(_table_scale_local1(entries_0));
}

function _cost_steps(w_0) {
    return _table_scale(_or_else(null, w_0[8]));
}

function _stated_amount(w_0, b_1) {
    let value_2, s_3, value_4, value_5, value_6, k_7, value_8;
    value_2 = b_1[0];
    if ((!(value_2 === null))) {
        s_3 = value_2[0];
        value_4 = b_1[1];
        if ((!(value_4 === null))) {
            return ["Inr", ["WrongMeasure"]];
        }
        else {
            value_5 = w_0[8];
            if ((!(value_5 === null))) {
                return ["Inr", ["WrongMeasure"]];
            }
            else {
                return ["Inl", s_3];
            }
        }
    }
    else {
        value_6 = b_1[1];
        if ((!(value_6 === null))) {
            k_7 = value_6[0];
            value_8 = w_0[8];
            if ((!(value_8 === null))) {
                return _in_steps(_cost_steps(w_0), k_7);
            }
            else {
                return ["Inr", ["WrongMeasure"]];
            }
        }
        else {
            return ["Inr", ["WrongMeasure"]];
        }
    }
}

function _most_places_local2(l_0) {
    let stack_1, result_2, a_3, t_4, frame_5, result_6;
    stack_1 = [];
    for (;;) {
        if (l_0 === null) {
            result_2 = null;
        }
        else {
            a_3 = l_0[0];
            t_4 = l_0[1];
            stack_1.push([0, a_3]);
            l_0 = t_4;
            continue;
        }
        for (;;) {
            if (stack_1.length === 0) {
                return result_2;
            }
            frame_5 = stack_1.pop();
            a_3 = frame_5[1];
            result_6 = result_2;
            result_2 = [a_3[1], result_6];
        }
    }
}

function _most_places_local1(l_0) {
    let stack_1, result_2, b_3, t_4, frame_5, result_6, value_7;
    stack_1 = [];
    for (;;) {
        if (l_0 === null) {
            result_2 = 0n;
        }
        else {
            b_3 = l_0[0];
            t_4 = l_0[1];
            stack_1.push([0, b_3]);
            l_0 = t_4;
            continue;
        }
        for (;;) {
            if (stack_1.length === 0) {
                return result_2;
            }
            frame_5 = stack_1.pop();
            b_3 = frame_5[1];
            result_6 = result_2;
            value_7 = _places(_most_places_local2(b_3));
            result_2 = (value_7 > result_6 ? value_7 : result_6);
        }
    }
}

function _most_places(w_0) {
    return _most_places_local1(w_0[2]);
}

function _envy_steps(w_0) {
    let value_1;
    value_1 = _most_places(w_0);
    return _to_pos((value_1 >= 0n ? 10n ** value_1 : 0n));
}

function _stated_loss(w_0, b_1) {
    let value_2, t_3, f_4;
    value_2 = _in_steps(_envy_steps(w_0), b_1[0]);
    if (value_2[0] === "Inl") {
        t_3 = value_2[1];
        return ["Inl", (-t_3)];
    }
    else {
        f_4 = value_2[1];
        return ["Inr", f_4];
    }
}

function _without_exhausted_local1(good_count_0, entries_1, l_2) {
    let stack_3, result_4, x_5, l_6, y_7, n_8, r_9, chosen_10, chosen_11, frame_12, result_13;
    stack_3 = [];
    for (;;) {
        if (l_2 === null) {
            result_4 = null;
        }
        else {
            x_5 = l_2[0];
            l_6 = l_2[1];
            y_7 = x_5[0];
            n_8 = x_5[1];
            r_9 = y_7[1];
            if ((!(n_8 === 0n))) {
                chosen_10 = true;
            }
            else {
                chosen_10 = (r_9 < good_count_0);
            }
            if (chosen_10) {
                chosen_11 = true;
            }
            else {
                chosen_11 = (!(r_9 < entries_1));
            }
            if (chosen_11) {
                stack_3.push([0, x_5]);
                l_2 = l_6;
                continue;
            }
            else {
                l_2 = l_6;
                continue;
            }
        }
        for (;;) {
            if (stack_3.length === 0) {
                return result_4;
            }
            frame_12 = stack_3.pop();
            x_5 = frame_12[1];
            result_13 = result_4;
            result_4 = [x_5, result_13];
        }
    }
}

function _without_exhausted(w_0, t_1) {
    let good_count_2, entries_3;
    good_count_2 = _goods_in(w_0);
    entries_3 = _length(w_0[4]);
    return _without_exhausted_local1(good_count_2, entries_3, t_1);
}

function _answer_of_local1(w_0) {
    let bound_steps_1;
    bound_steps_1 = w_0[2];
    return bound_steps_1;
}

function _answer_of_local2(p_0) {
    let y_1;
    y_1 = p_0[1];
    return y_1;
}

function _answer_of_local3(per_unit_0, b_1) {
    return _in_steps(per_unit_0, b_1[0]);
}

function _answer_of_local4(p_0) {
    let y_1;
    y_1 = p_0[1];
    return y_1;
}

function _answer_of(w_0, c_1) {
    let t_2, minimality_3, lower_bound_4, maximality_5, upper_bound_6, value_7, least_8, value_9, best_10, found_11, found_12, evidence_13, closest_14, plan_15, per_unit_16, value_17, n_18, value_19, claim_20, found_21, f_22;
    if (c_1[0] === "SaysFeasible") {
        t_2 = c_1[1];
        minimality_3 = c_1[2];
        lower_bound_4 = c_1[3];
        maximality_5 = c_1[4];
        upper_bound_6 = c_1[5];
        value_7 = _read_least("InMinimality", "InLowerBound", ((p0) => ((p1) => _stated_amount(p0, p1)))(w_0), ((p0) => _answer_of_local1(p0)), minimality_3, lower_bound_4);
        if (value_7[0] === "Inl") {
            least_8 = value_7[1];
            value_9 = _read_least("InMaximality", "InUpperBound", ((p0) => ((p1) => _stated_loss(p0, p1)))(w_0), ((p0) => _answer_of_local2(p0)), maximality_5, upper_bound_6);
            if (value_9[0] === "Inl") {
                best_10 = value_9[1];
                return ["Inl", ["Feasible", _without_exhausted(w_0, t_2), least_8, best_10]];
            }
            else {
                found_11 = value_9[1];
                return ["Inr", found_11];
            }
        }
        else {
            found_12 = value_7[1];
            return ["Inr", found_12];
        }
    }
    else if (c_1[0] === "SaysInfeasible") {
        evidence_13 = c_1[1];
        closest_14 = c_1[2];
        if ((!(closest_14 === null))) {
            plan_15 = closest_14[0];
            per_unit_16 = _envy_steps(w_0);
            value_17 = _in_steps(per_unit_16, plan_15[1]);
            if (value_17[0] === "Inl") {
                n_18 = value_17[1];
                value_19 = _read_least("InClosestMinimality", "InClosestLowerBound", ((p0) => ((p1) => _answer_of_local3(p0, p1)))(per_unit_16), ((p0) => _answer_of_local4(p0)), plan_15[2], plan_15[3]);
                if (value_19[0] === "Inl") {
                    claim_20 = value_19[1];
                    return ["Inl", ["Closest", evidence_13, _without_exhausted(w_0, plan_15[0]), per_unit_16, n_18, claim_20]];
                }
                else {
                    found_21 = value_19[1];
                    return ["Inr", found_21];
                }
            }
            else {
                f_22 = value_17[1];
                return ["Inr", ["InClosest", f_22]];
            }
        }
        else {
            return ["Inl", ["Infeasible", evidence_13]];
        }
    }
    else {
        return ["Inl", ["Unknown"]];
    }
}

function _index_of_local1(e_0) {
    let value_1, x_2;
    value_1 = e_0[0];
    x_2 = value_1[0];
    return x_2;
}

function _index_of_local2(e_0) {
    let value_1, y_2;
    value_1 = e_0[0];
    y_2 = value_1[1];
    return y_2;
}

function _index_of_local4(l_0) {
    let stack_1, result_2, a_3, t_4, frame_5, result_6;
    stack_1 = [];
    for (;;) {
        if (l_0 === null) {
            result_2 = null;
        }
        else {
            a_3 = l_0[0];
            t_4 = l_0[1];
            stack_1.push([0, a_3]);
            l_0 = t_4;
            continue;
        }
        for (;;) {
            if (stack_1.length === 0) {
                return result_2;
            }
            frame_5 = stack_1.pop();
            a_3 = frame_5[1];
            result_6 = result_2;
            result_2 = [[a_3[0][1], a_3[1]], result_6];
        }
    }
}

function _index_of_local3(by_agent_0, a_1) {
    return _index_of_local4(_group(by_agent_0, a_1));
}

function _index_of_local6(p_0) {
    let x_1;
    x_1 = p_0[0];
    return x_1;
}

function _index_of_local5(given_0, a_1) {
    return _groups(((p0) => _index_of_local6(p0)), given_0(a_1));
}

function _index_of(t_0) {
    let by_agent_1, by_good_2, given_3;
    by_agent_1 = _groups(((p0) => _index_of_local1(p0)), t_0);
    by_good_2 = _groups(((p0) => _index_of_local2(p0)), t_0);
    given_3 = cached(((p0) => ((p1) => _index_of_local3(p0, p1)))(by_agent_1));
    return [given_3, cached(((p0) => ((p1) => _group(p0, p1)))(by_good_2)), cached(((p0) => ((p1) => _index_of_local5(p0, p1)))(given_3))];
}

function _at_part(p_0, found_1) {
    let f_2;
    if ((!(found_1 === null))) {
        f_2 = found_1[0];
        return [[p_0, f_2]];
    }
    else {
        return null;
    }
}

function _is_agent(p_0, a_1) {
    return (a_1 < p_0[0]);
}

function _is_good(p_0, r_1) {
    return (r_1 < p_0[1]);
}

function _is_variable(p_0, v_1) {
    if (_is_agent(p_0, v_1[0])) {
        return _is_good(p_0, v_1[1]);
    }
    else {
        return false;
    }
}

function _counts_fault_local1(m_0, pat_1) {
    let v_2, n_3, a_4, r_5, found_6;
    v_2 = pat_1[0];
    n_3 = pat_1[1];
    a_4 = v_2[0];
    r_5 = v_2[1];
    if (_is_variable(m_0[0], [a_4, r_5])) {
        if ((0n <= n_3)) {
            return null;
        }
        else {
            return [["NegativeCount", a_4, r_5]];
        }
    }
    else {
        found_6 = ["NotAGood", r_5];
        return [found_6];
    }
}

function _counts_fault(m_0, t_1) {
    return _for_each(t_1, ((p0) => ((p1) => _counts_fault_local1(p0, p1)))(m_0));
}

function _goods(p_0) {
    return _seq(0n, p_0[1]);
}

function _weigh(v_0, h_1, so_far_2) {
    let p_3, rest_4, i_5, n_6;
    for (;;) {
        if (h_1 === null) {
            return so_far_2;
        }
        else {
            p_3 = h_1[0];
            rest_4 = h_1[1];
            i_5 = p_3[0];
            n_6 = p_3[1];
            h_1 = rest_4;
            so_far_2 = (so_far_2 + (v_0(i_5) * n_6));
            continue;
        }
    }
}

function _counted_in_local1(rate_0, i_1, l_2) {
    let stack_3, result_4, b_5, t_6, frame_7, result_8, given_9;
    stack_3 = [];
    for (;;) {
        if (l_2 === null) {
            result_4 = 0n;
        }
        else {
            b_5 = l_2[0];
            t_6 = l_2[1];
            stack_3.push([0, b_5]);
            l_2 = t_6;
            continue;
        }
        for (;;) {
            if (stack_3.length === 0) {
                return result_4;
            }
            frame_7 = stack_3.pop();
            b_5 = frame_7[1];
            result_8 = result_4;
            given_9 = i_1[0];
            result_4 = (_weigh(rate_0(b_5), given_9(b_5), 0n) + result_8);
        }
    }
}

function _counted_in_local3(counted_0, l_1) {
    let stack_2, result_3, b_4, t_5, frame_6, result_7, y_8, chosen_9;
    stack_2 = [];
    for (;;) {
        if (l_1 === null) {
            result_3 = 0n;
        }
        else {
            b_4 = l_1[0];
            t_5 = l_1[1];
            stack_2.push([0, b_4]);
            l_1 = t_5;
            continue;
        }
        for (;;) {
            if (stack_2.length === 0) {
                return result_3;
            }
            frame_6 = stack_2.pop();
            b_4 = frame_6[1];
            result_7 = result_3;
            if (counted_0(b_4[0][0])) {
                y_8 = b_4[1];
                chosen_9 = y_8;
            }
            else {
                chosen_9 = 0n;
            }
            result_3 = (chosen_9 + result_7);
        }
    }
}

function _counted_in_local2(counted_0, i_1, l_2) {
    let stack_3, result_4, b_5, t_6, frame_7, result_8, r_9, c_10, takers_11;
    stack_3 = [];
    for (;;) {
        if (l_2 === null) {
            result_4 = 0n;
        }
        else {
            b_5 = l_2[0];
            t_6 = l_2[1];
            stack_3.push([0, b_5]);
            l_2 = t_6;
            continue;
        }
        for (;;) {
            if (stack_3.length === 0) {
                return result_4;
            }
            frame_7 = stack_3.pop();
            b_5 = frame_7[1];
            result_8 = result_4;
            r_9 = b_5[0];
            c_10 = b_5[1];
            takers_11 = i_1[1];
            result_4 = ((c_10 * _counted_in_local3(counted_0, takers_11(r_9))) + result_8);
        }
    }
}

function _counted_in_local4(l_0) {
    let stack_1, result_2, b_3, t_4, frame_5, result_6;
    stack_1 = [];
    for (;;) {
        if (l_0 === null) {
            result_2 = 0n;
        }
        else {
            b_3 = l_0[0];
            t_4 = l_0[1];
            stack_1.push([0, b_3]);
            l_0 = t_4;
            continue;
        }
        for (;;) {
            if (stack_1.length === 0) {
                return result_2;
            }
            frame_5 = stack_1.pop();
            b_3 = frame_5[1];
            result_6 = result_2;
            result_2 = (b_3[1] + result_6);
        }
    }
}

function _counted_in(i_0, t_1) {
    let people_2, rate_3, counted_4, rates_5, a_6, r_7, given_by_good_8;
    if (t_1[0] === "Received") {
        people_2 = t_1[1];
        rate_3 = t_1[2];
        return _counted_in_local1(rate_3, i_0, people_2);
    }
    else if (t_1[0] === "GivenOut") {
        counted_4 = t_1[1];
        rates_5 = t_1[2];
        return _counted_in_local2(counted_4, i_0, rates_5);
    }
    else {
        a_6 = t_1[1];
        r_7 = t_1[2];
        given_by_good_8 = i_0[2];
        return _counted_in_local4(_group(given_by_good_8(a_6), r_7));
    }
}

function _met(i_0, c_1) {
    let c_2, n_3, t_4, n_5, t_6;
    if ((!(c_1 === null))) {
        c_2 = c_1[0];
        if (c_2[0] === "AtLeast") {
            n_3 = c_2[1];
            t_4 = c_2[2];
            return (n_3 <= _counted_in(i_0, t_4));
        }
        else {
            n_5 = c_2[1];
            t_6 = c_2[2];
            return (_counted_in(i_0, t_6) <= n_5);
        }
    }
    else {
        return true;
    }
}

function _drawn_local1(x_0) {
    return true;
}

function _drawn_local2(l_0) {
    let stack_1, result_2, a_3, t_4, frame_5, result_6;
    stack_1 = [];
    for (;;) {
        if (l_0 === null) {
            result_2 = null;
        }
        else {
            a_3 = l_0[0];
            t_4 = l_0[1];
            stack_1.push([0, a_3]);
            l_0 = t_4;
            continue;
        }
        for (;;) {
            if (stack_1.length === 0) {
                return result_2;
            }
            frame_5 = stack_1.pop();
            a_3 = frame_5[1];
            result_6 = result_2;
            result_2 = [[a_3, (-1n)], result_6];
        }
    }
}

function _drawn(m_0, r_1) {
    let funded_by_2;
    funded_by_2 = m_0[4];
    return ["GivenOut", ((p0) => _drawn_local1(p0)), [[r_1, 1n], _drawn_local2(funded_by_2(r_1))]];
}

function _supply_condition(m_0, r_1) {
    let value_2, supply_3, value_4, n_5;
    value_2 = m_0[0];
    supply_3 = value_2[4];
    value_4 = supply_3(r_1);
    if ((!(value_4 === null))) {
        n_5 = value_4[0];
        return [["AtMost", n_5, _drawn(m_0, r_1)]];
    }
    else {
        return null;
    }
}

function _funds_condition(m_0, r_1) {
    let funded_by_2, value_3;
    funded_by_2 = m_0[4];
    value_3 = funded_by_2(r_1);
    if (value_3 === null) {
        return null;
    }
    else {
        return [["AtLeast", 0n, _drawn(m_0, r_1)]];
    }
}

function _hand_out_condition(m_0, r_1) {
    let hand_out_2, value_3, supply_4, value_5, n_6;
    hand_out_2 = m_0[6];
    if (hand_out_2(r_1)) {
        value_3 = m_0[0];
        supply_4 = value_3[4];
        value_5 = supply_4(r_1);
        if ((!(value_5 === null))) {
            n_6 = value_5[0];
            return [["AtLeast", n_6, _drawn(m_0, r_1)]];
        }
        else {
            return null;
        }
    }
    else {
        return null;
    }
}

function _goods_fault_local1(i_0, m_1, r_2) {
    let found_3, found_4;
    if (_met(i_0, _supply_condition(m_1, r_2))) {
        if (_met(i_0, _funds_condition(m_1, r_2))) {
            if (_met(i_0, _hand_out_condition(m_1, r_2))) {
                return null;
            }
            else {
                return [["Breaks", ["HandOut", r_2]]];
            }
        }
        else {
            found_3 = ["Breaks", ["Funds", r_2]];
            return [found_3];
        }
    }
    else {
        found_4 = ["Breaks", ["Supply", r_2]];
        return [found_4];
    }
}

function _goods_fault(m_0, i_1) {
    return _for_each(_goods(m_0[0]), ((p0, p1) => ((p2) => _goods_fault_local1(p0, p1, p2)))(i_1, m_0));
}

function _option_map(f_0, o_1) {
    let a_2;
    if ((!(o_1 === null))) {
        a_2 = o_1[0];
        return [f_0(a_2)];
    }
    else {
        return null;
    }
}

function _ceiling(m_0, o_1) {
    let value_2, budget_3, spend_4;
    if (o_1 === "Size") {
        value_2 = m_0[0];
        budget_3 = value_2[5];
        return budget_3;
    }
    else if (o_1 === "Cost") {
        spend_4 = m_0[8];
        return spend_4;
    }
    else {
        return _option_map(((p0) => (-p0)), m_0[10]);
    }
}

function _held_local1(p_0, a_1, l_2) {
    let stack_3, result_4, b_5, t_6, frame_7, result_8, value_9;
    stack_3 = [];
    for (;;) {
        if (l_2 === null) {
            result_4 = 0n;
        }
        else {
            b_5 = l_2[0];
            t_6 = l_2[1];
            stack_3.push([0, b_5]);
            l_2 = t_6;
            continue;
        }
        for (;;) {
            if (stack_3.length === 0) {
                return result_4;
            }
            frame_7 = stack_3.pop();
            b_5 = frame_7[1];
            result_8 = result_4;
            value_9 = p_0[2];
            result_4 = (value_9(a_1)(b_5) + result_8);
        }
    }
}

function _held(p_0, a_1, b_2) {
    let initial_3;
    initial_3 = p_0[3];
    return _held_local1(p_0, a_1, initial_3(b_2));
}

function _agents(p_0) {
    return _seq(0n, p_0[0]);
}

function _at_start_local1(m_0, l_1) {
    let stack_2, result_3, b_4, t_5, frame_6, result_7, envy_steps_in_8;
    stack_2 = [];
    for (;;) {
        if (l_1 === null) {
            result_3 = 0n;
        }
        else {
            b_4 = l_1[0];
            t_5 = l_1[1];
            stack_2.push([0, b_4]);
            l_1 = t_5;
            continue;
        }
        for (;;) {
            if (stack_2.length === 0) {
                return result_3;
            }
            frame_6 = stack_2.pop();
            b_4 = frame_6[1];
            result_7 = result_3;
            envy_steps_in_8 = m_0[3];
            result_3 = ((envy_steps_in_8(b_4) * _held(m_0[0], b_4, b_4)) + result_7);
        }
    }
}

function _at_start(m_0, o_1) {
    if (o_1 === "Loss") {
        return (-_at_start_local1(m_0, _agents(m_0[0])));
    }
    else {
        return 0n;
    }
}

function _rate_of(m_0, o_1, a_2, r_3) {
    let cost_4, envy_steps_in_5, value_6, value_7;
    if (o_1 === "Size") {
        return 1n;
    }
    else if (o_1 === "Cost") {
        cost_4 = m_0[7];
        return cost_4(r_3);
    }
    else {
        envy_steps_in_5 = m_0[3];
        value_6 = m_0[0];
        value_7 = value_6[2];
        return ((-envy_steps_in_5(a_2)) * value_7(a_2)(r_3));
    }
}

function _ceiling_condition(m_0, o_1) {
    let value_2, n_3;
    value_2 = _ceiling(m_0, o_1);
    if ((!(value_2 === null))) {
        n_3 = value_2[0];
        return [["AtMost", (n_3 - _at_start(m_0, o_1)), ["Received", _agents(m_0[0]), ((p0, p1) => ((p2) => ((p3) => _rate_of(p0, p1, p2, p3))))(m_0, o_1)]]];
    }
    else {
        return null;
    }
}

function _groups_to_check_local1(l_0) {
    let stack_1, result_2, a_3, t_4, frame_5, result_6;
    stack_1 = [];
    for (;;) {
        if (l_0 === null) {
            result_2 = null;
        }
        else {
            a_3 = l_0[0];
            t_4 = l_0[1];
            stack_1.push([0, a_3]);
            l_0 = t_4;
            continue;
        }
        for (;;) {
            if (stack_1.length === 0) {
                return result_2;
            }
            frame_5 = stack_1.pop();
            a_3 = frame_5[1];
            result_6 = result_2;
            result_2 = [[a_3], result_6];
        }
    }
}

function _groups_to_check_local2(l_0, l_1) {
    let stack_2, result_3, x_4, l_5, binds_6, frame_7, result_8;
    stack_2 = [];
    for (;;) {
        if (l_1 === null) {
            result_3 = null;
        }
        else {
            x_4 = l_1[0];
            l_5 = l_1[1];
            binds_6 = l_0[0];
            if (binds_6(x_4)) {
                stack_2.push([0, x_4]);
                l_1 = l_5;
                continue;
            }
            else {
                l_1 = l_5;
                continue;
            }
        }
        for (;;) {
            if (stack_2.length === 0) {
                return result_3;
            }
            frame_7 = stack_2.pop();
            x_4 = frame_7[1];
            result_8 = result_3;
            result_3 = [x_4, result_8];
        }
    }
}

function _groups_to_check(m_0, l_1) {
    if (l_1[2]) {
        return [null, null];
    }
    else {
        return _groups_to_check_local1(_groups_to_check_local2(l_1, _agents(m_0[0])));
    }
}

function _items(m_0) {
    return _seq(0n, m_0[1]);
}

function _sets_to_check_local1(l_0) {
    let stack_1, result_2, a_3, t_4, frame_5, result_6;
    stack_1 = [];
    for (;;) {
        if (l_0 === null) {
            result_2 = null;
        }
        else {
            a_3 = l_0[0];
            t_4 = l_0[1];
            stack_1.push([0, a_3]);
            l_0 = t_4;
            continue;
        }
        for (;;) {
            if (stack_1.length === 0) {
                return result_2;
            }
            frame_5 = stack_1.pop();
            a_3 = frame_5[1];
            result_6 = result_2;
            result_2 = [[a_3], result_6];
        }
    }
}

function _sets_to_check_local2(l_0, l_1) {
    let stack_2, result_3, x_4, l_5, covers_6, frame_7, result_8;
    stack_2 = [];
    for (;;) {
        if (l_1 === null) {
            result_3 = null;
        }
        else {
            x_4 = l_1[0];
            l_5 = l_1[1];
            covers_6 = l_0[1];
            if (covers_6(x_4)) {
                stack_2.push([0, x_4]);
                l_1 = l_5;
                continue;
            }
            else {
                l_1 = l_5;
                continue;
            }
        }
        for (;;) {
            if (stack_2.length === 0) {
                return result_3;
            }
            frame_7 = stack_2.pop();
            x_4 = frame_7[1];
            result_8 = result_3;
            result_3 = [x_4, result_8];
        }
    }
}

function _sets_to_check_local3(l_0) {
    let stack_1, result_2, a_3, t_4, frame_5, result_6;
    stack_1 = [];
    for (;;) {
        if (l_0 === null) {
            result_2 = null;
        }
        else {
            a_3 = l_0[0];
            t_4 = l_0[1];
            stack_1.push([0, a_3]);
            l_0 = t_4;
            continue;
        }
        for (;;) {
            if (stack_1.length === 0) {
                return result_2;
            }
            frame_5 = stack_1.pop();
            a_3 = frame_5[1];
            result_6 = result_2;
            result_2 = [[a_3[0]], result_6];
        }
    }
}

function _sets_to_check_local4(l_0) {
    let stack_1, result_2, a_3, t_4, frame_5, result_6;
    stack_1 = [];
    for (;;) {
        if (l_0 === null) {
            result_2 = null;
        }
        else {
            a_3 = l_0[0];
            t_4 = l_0[1];
            stack_1.push([0, a_3]);
            l_0 = t_4;
            continue;
        }
        for (;;) {
            if (stack_1.length === 0) {
                return result_2;
            }
            frame_5 = stack_1.pop();
            a_3 = frame_5[1];
            result_6 = result_2;
            result_2 = [[a_3], result_6];
        }
    }
}

function _sets_to_check_local5(l_0, l_1) {
    let stack_2, result_3, x_4, l_5, covers_6, frame_7, result_8;
    stack_2 = [];
    for (;;) {
        if (l_1 === null) {
            result_3 = null;
        }
        else {
            x_4 = l_1[0];
            l_5 = l_1[1];
            covers_6 = l_0[1];
            if (covers_6(x_4)) {
                stack_2.push([0, x_4]);
                l_1 = l_5;
                continue;
            }
            else {
                l_1 = l_5;
                continue;
            }
        }
        for (;;) {
            if (stack_2.length === 0) {
                return result_3;
            }
            frame_7 = stack_2.pop();
            x_4 = frame_7[1];
            result_8 = result_3;
            result_3 = [x_4, result_8];
        }
    }
}

function _sets_to_check(m_0, i_1, l_2, who_3) {
    let a_4, given_5;
    if (l_2[3]) {
        if ((!(who_3 === null))) {
            a_4 = who_3[0];
            if (l_2[4]) {
                return _sets_to_check_local1(_sets_to_check_local2(l_2, _items(m_0)));
            }
            else {
                given_5 = i_1[0];
                return _sets_to_check_local3(given_5(a_4));
            }
        }
        else {
            return _sets_to_check_local4(_sets_to_check_local5(l_2, _items(m_0)));
        }
    }
    else {
        return [null, null];
    }
}

function _group_named_local1(l_0, l_1) {
    let stack_2, result_3, x_4, l_5, binds_6, frame_7, result_8;
    stack_2 = [];
    for (;;) {
        if (l_1 === null) {
            result_3 = null;
        }
        else {
            x_4 = l_1[0];
            l_5 = l_1[1];
            binds_6 = l_0[0];
            if (binds_6(x_4)) {
                stack_2.push([0, x_4]);
                l_1 = l_5;
                continue;
            }
            else {
                l_1 = l_5;
                continue;
            }
        }
        for (;;) {
            if (stack_2.length === 0) {
                return result_3;
            }
            frame_7 = stack_2.pop();
            x_4 = frame_7[1];
            result_8 = result_3;
            result_3 = [x_4, result_8];
        }
    }
}

function _group_named(m_0, l_1, who_2) {
    let a_3, chosen_4, binds_5, chosen_6;
    if ((!(who_2 === null))) {
        a_3 = who_2[0];
        if ((!l_1[2])) {
            chosen_4 = _is_agent(m_0[0], a_3);
        }
        else {
            chosen_4 = false;
        }
        if (chosen_4) {
            binds_5 = l_1[0];
            chosen_6 = binds_5(a_3);
        }
        else {
            chosen_6 = false;
        }
        if (chosen_6) {
            return [[a_3, null]];
        }
        else {
            return null;
        }
    }
    else {
        if (l_1[2]) {
            return [_group_named_local1(l_1, _agents(m_0[0]))];
        }
        else {
            return null;
        }
    }
}

function _set_named(m_0, l_1, what_2) {
    let i_3, chosen_4, covers_5, chosen_6;
    if ((!(what_2 === null))) {
        i_3 = what_2[0];
        if (l_1[3]) {
            chosen_4 = (i_3 < m_0[1]);
        }
        else {
            chosen_4 = false;
        }
        if (chosen_4) {
            covers_5 = l_1[1];
            chosen_6 = covers_5(i_3);
        }
        else {
            chosen_6 = false;
        }
        if (chosen_6) {
            return [((p0) => ((p1) => (p0 === p1)))(i_3)];
        }
        else {
            return null;
        }
    }
    else {
        if (l_1[3]) {
            return null;
        }
        else {
            return [l_1[1]];
        }
    }
}

function _had_local1(these_0, l_1) {
    let stack_2, result_3, b_4, t_5, frame_6, result_7, chosen_8;
    stack_2 = [];
    for (;;) {
        if (l_1 === null) {
            result_3 = 0n;
        }
        else {
            b_4 = l_1[0];
            t_5 = l_1[1];
            stack_2.push([0, b_4]);
            l_1 = t_5;
            continue;
        }
        for (;;) {
            if (stack_2.length === 0) {
                return result_3;
            }
            frame_6 = stack_2.pop();
            b_4 = frame_6[1];
            result_7 = result_3;
            if (these_0(b_4)) {
                chosen_8 = 1n;
            }
            else {
                chosen_8 = 0n;
            }
            result_3 = (chosen_8 + result_7);
        }
    }
}

function _had(initial_0, group_1, these_2) {
    let stack_3, result_4, b_5, t_6, frame_7, result_8;
    stack_3 = [];
    for (;;) {
        if (group_1 === null) {
            result_4 = 0n;
        }
        else {
            b_5 = group_1[0];
            t_6 = group_1[1];
            stack_3.push([0, b_5]);
            group_1 = t_6;
            continue;
        }
        for (;;) {
            if (stack_3.length === 0) {
                return result_4;
            }
            frame_7 = stack_3.pop();
            b_5 = frame_7[1];
            result_8 = result_4;
            result_4 = (_had_local1(these_2, initial_0(b_5)) + result_8);
        }
    }
}

function _limit_condition_local1(these_0, x_1, r_2) {
    if (these_0(r_2)) {
        return 1n;
    }
    else {
        return 0n;
    }
}

function _limit_condition_local2(l_0) {
    let stack_1, result_2, a_3, t_4, frame_5, result_6;
    stack_1 = [];
    for (;;) {
        if (l_0 === null) {
            result_2 = null;
        }
        else {
            a_3 = l_0[0];
            t_4 = l_0[1];
            stack_1.push([0, a_3]);
            l_0 = t_4;
            continue;
        }
        for (;;) {
            if (stack_1.length === 0) {
                return result_2;
            }
            frame_5 = stack_1.pop();
            a_3 = frame_5[1];
            result_6 = result_2;
            result_2 = [[a_3, 1n], result_6];
        }
    }
}

function _limit_condition_local3(these_0, l_1) {
    let stack_2, result_3, x_4, l_5, frame_6, result_7;
    stack_2 = [];
    for (;;) {
        if (l_1 === null) {
            result_3 = null;
        }
        else {
            x_4 = l_1[0];
            l_5 = l_1[1];
            if (these_0(x_4)) {
                stack_2.push([0, x_4]);
                l_1 = l_5;
                continue;
            }
            else {
                l_1 = l_5;
                continue;
            }
        }
        for (;;) {
            if (stack_2.length === 0) {
                return result_3;
            }
            frame_6 = stack_2.pop();
            x_4 = frame_6[1];
            result_7 = result_3;
            result_3 = [x_4, result_7];
        }
    }
}

function _limit_condition(m_0, l_1, who_2, what_3) {
    let value_4, group_5, value_6, these_7, missing_8, a_9, i_10, chosen_11, i_12, count_13, chosen_14;
    value_4 = _group_named(m_0, l_1, who_2);
    if ((!(value_4 === null))) {
        group_5 = value_4[0];
        value_6 = _set_named(m_0, l_1, what_3);
        if ((!(value_6 === null))) {
            these_7 = value_6[0];
            missing_8 = (l_1[5] - _had(m_0[0][3], group_5, these_7));
            if ((!(who_2 === null))) {
                a_9 = who_2[0];
                if ((!(what_3 === null))) {
                    i_10 = what_3[0];
                    chosen_11 = ["Copies", a_9, i_10];
                }
                else {
                    chosen_11 = ["Received", [a_9, null], ((p0) => ((p1) => ((p2) => _limit_condition_local1(p0, p1, p2))))(these_7)];
                }
            }
            else {
                if ((!(what_3 === null))) {
                    i_12 = what_3[0];
                    chosen_11 = ["GivenOut", l_1[0], [[i_12, 1n], null]];
                }
                else {
                    chosen_11 = ["GivenOut", l_1[0], _limit_condition_local2(_limit_condition_local3(these_7, _goods(m_0[0])))];
                }
            }
            count_13 = chosen_11;
            if (l_1[4]) {
                chosen_14 = ["AtLeast", missing_8, count_13];
            }
            else {
                chosen_14 = ["AtMost", (0n > missing_8 ? 0n : missing_8), count_13];
            }
            return [chosen_14];
        }
        else {
            return null;
        }
    }
    else {
        return null;
    }
}

function _limit_fault_local2(i_0, m_1, l_2, who_3, number_4, what_5) {
    if (_met(i_0, _limit_condition(m_1, l_2, who_3, what_5))) {
        return null;
    }
    else {
        return [["Breaks", ["Limit", number_4, who_3, what_5]]];
    }
}

function _limit_fault_local1(m_0, i_1, l_2, number_3, who_4) {
    return _for_each(_sets_to_check(m_0, i_1, l_2, who_4), ((p0, p1, p2, p3, p4) => ((p5) => _limit_fault_local2(p0, p1, p2, p3, p4, p5)))(i_1, m_0, l_2, who_4, number_3));
}

function _limit_fault(m_0, i_1, number_2, l_3) {
    return _for_each(_groups_to_check(m_0, l_3), ((p0, p1, p2, p3) => ((p4) => _limit_fault_local1(p0, p1, p2, p3, p4)))(m_0, i_1, l_3, number_2));
}

function _needs_condition(m_0, a_1) {
    let needs_2, value_3, n_4;
    needs_2 = m_0[9];
    value_3 = needs_2(a_1);
    if ((!(value_3 === null))) {
        n_4 = value_3[0];
        return [["AtLeast", (n_4 - _held(m_0[0], a_1, a_1)), ["Received", [a_1, null], m_0[0][2]]]];
    }
    else {
        return null;
    }
}

function _holder_of_local1(l_0) {
    let stack_1, result_2, a_3, t_4, frame_5, result_6;
    stack_1 = [];
    for (;;) {
        if (l_0 === null) {
            result_2 = null;
        }
        else {
            a_3 = l_0[0];
            t_4 = l_0[1];
            stack_1.push([0, a_3]);
            l_0 = t_4;
            continue;
        }
        for (;;) {
            if (stack_1.length === 0) {
                return result_2;
            }
            frame_5 = stack_1.pop();
            a_3 = frame_5[1];
            result_6 = result_2;
            result_2 = [[a_3, 1n], result_6];
        }
    }
}

function _holder_of_local2(l_0) {
    let stack_1, result_2, x_3, l_4, frame_5, result_6;
    stack_1 = [];
    for (;;) {
        if (l_0 === null) {
            result_2 = null;
        }
        else {
            x_3 = l_0[0];
            l_4 = l_0[1];
            if ((0n < x_3[1])) {
                stack_1.push([0, x_3]);
                l_0 = l_4;
                continue;
            }
            else {
                l_0 = l_4;
                continue;
            }
        }
        for (;;) {
            if (stack_1.length === 0) {
                return result_2;
            }
            frame_5 = stack_1.pop();
            x_3 = frame_5[1];
            result_6 = result_2;
            result_2 = [x_3, result_6];
        }
    }
}

function _holder_of(m_0, i_1, b_2) {
    let entitlement_3, value_4, initial_5, given_6;
    entitlement_3 = m_0[11];
    value_4 = m_0[0];
    initial_5 = value_4[3];
    given_6 = i_1[0];
    return [b_2, entitlement_3(b_2), _app(_holder_of_local1(initial_5(b_2)), _holder_of_local2(given_6(b_2)))];
}

function _excused_local1(envy_0, factor_1, v_2, l_3) {
    let a_4, l_5;
    for (;;) {
        if (l_3 === null) {
            return false;
        }
        else {
            a_4 = l_3[0];
            l_5 = l_3[1];
            if ((envy_0 <= (factor_1 * v_2(a_4[0])))) {
                return true;
            }
            else {
                l_3 = l_5;
                continue;
            }
        }
    }
}

function _excused_local2(envy_0, own_factor_1, v_2, l_3) {
    let a_4, l_5;
    for (;;) {
        if (l_3 === null) {
            return false;
        }
        else {
            a_4 = l_3[0];
            l_5 = l_3[1];
            if ((envy_0 <= (own_factor_1 * v_2(a_4[0])))) {
                return true;
            }
            else {
                l_3 = l_5;
                continue;
            }
        }
    }
}

function _excused_local3(v_0, envy_1, factor_2, l_3) {
    let a_4, l_5, chosen_6;
    for (;;) {
        if (l_3 === null) {
            return true;
        }
        else {
            a_4 = l_3[0];
            l_5 = l_3[1];
            if ((v_0(a_4[0]) <= 0n)) {
                chosen_6 = true;
            }
            else {
                chosen_6 = (envy_1 <= (factor_2 * v_0(a_4[0])));
            }
            if (chosen_6) {
                l_3 = l_5;
                continue;
            }
            else {
                return false;
            }
        }
    }
}

function _excused_local4(envy_0, own_factor_1, v_2, l_3) {
    let a_4, l_5;
    for (;;) {
        if (l_3 === null) {
            return true;
        }
        else {
            a_4 = l_3[0];
            l_5 = l_3[1];
            if ((envy_0 <= (own_factor_1 * v_2(a_4[0])))) {
                l_3 = l_5;
                continue;
            }
            else {
                return false;
            }
        }
    }
}

function _excused_local5(v_0, envy_1, factor_2, l_3) {
    let a_4, l_5, chosen_6;
    for (;;) {
        if (l_3 === null) {
            return true;
        }
        else {
            a_4 = l_3[0];
            l_5 = l_3[1];
            if ((v_0(a_4[0]) < 0n)) {
                chosen_6 = true;
            }
            else {
                chosen_6 = (envy_1 <= (factor_2 * v_0(a_4[0])));
            }
            if (chosen_6) {
                l_3 = l_5;
                continue;
            }
            else {
                return false;
            }
        }
    }
}

function _excused_local6(envy_0, own_factor_1, v_2, l_3) {
    let a_4, l_5;
    for (;;) {
        if (l_3 === null) {
            return true;
        }
        else {
            a_4 = l_3[0];
            l_5 = l_3[1];
            if ((envy_0 <= (own_factor_1 * v_2(a_4[0])))) {
                l_3 = l_5;
                continue;
            }
            else {
                return false;
            }
        }
    }
}

function _excused(n_0, v_1, envy_2, factor_3, own_factor_4, h_5, chores_6) {
    if (n_0 === "EF") {
        return false;
    }
    else if (n_0 === "EF1") {
        if (_excused_local1(envy_2, factor_3, v_1, h_5)) {
            return true;
        }
        else {
            return _excused_local2(envy_2, own_factor_4, v_1, chores_6);
        }
    }
    else if (n_0 === "EFX") {
        if (_excused_local3(v_1, envy_2, factor_3, h_5)) {
            return _excused_local4(envy_2, own_factor_4, v_1, chores_6);
        }
        else {
            return false;
        }
    }
    else {
        if (_excused_local5(v_1, envy_2, factor_3, h_5)) {
            return _excused_local6(envy_2, own_factor_4, v_1, chores_6);
        }
        else {
            return false;
        }
    }
}

function _envied(n_0, a_1, v_2, q_3, factor_4, own_5, chores_6, others_7) {
    let h_8, rest_9, b_10, e_11, h_12, envy_13, chosen_14;
    for (;;) {
        if (others_7 === null) {
            return null;
        }
        else {
            h_8 = others_7[0];
            rest_9 = others_7[1];
            b_10 = h_8[0];
            e_11 = h_8[1];
            h_12 = h_8[2];
            envy_13 = ((factor_4 * _weigh(v_2, h_12, 0n)) - (e_11 * own_5));
            if ((envy_13 <= 0n)) {
                others_7 = rest_9;
                continue;
            }
            else {
                if ((a_1 === b_10)) {
                    chosen_14 = true;
                }
                else {
                    chosen_14 = _excused(n_0, v_2, envy_13, factor_4, ((-e_11) * q_3), h_12, chores_6);
                }
                if (chosen_14) {
                    others_7 = rest_9;
                    continue;
                }
                else {
                    return [["StillEnvious", a_1, b_10]];
                }
            }
        }
    }
}

function _fairness_fault_local1(m_0, i_1, l_2) {
    let stack_3, result_4, a_5, t_6, frame_7, result_8;
    stack_3 = [];
    for (;;) {
        if (l_2 === null) {
            result_4 = null;
        }
        else {
            a_5 = l_2[0];
            t_6 = l_2[1];
            stack_3.push([0, a_5]);
            l_2 = t_6;
            continue;
        }
        for (;;) {
            if (stack_3.length === 0) {
                return result_4;
            }
            frame_7 = stack_3.pop();
            a_5 = frame_7[1];
            result_8 = result_4;
            result_4 = [_holder_of(m_0, i_1, a_5), result_8];
        }
    }
}

function _fairness_fault_local3(v_0, l_1) {
    let stack_2, result_3, x_4, l_5, frame_6, result_7;
    stack_2 = [];
    for (;;) {
        if (l_1 === null) {
            result_3 = null;
        }
        else {
            x_4 = l_1[0];
            l_5 = l_1[1];
            if ((v_0(x_4[0]) < 0n)) {
                stack_2.push([0, x_4]);
                l_1 = l_5;
                continue;
            }
            else {
                l_1 = l_5;
                continue;
            }
        }
        for (;;) {
            if (stack_2.length === 0) {
                return result_3;
            }
            frame_6 = stack_2.pop();
            x_4 = frame_6[1];
            result_7 = result_3;
            result_3 = [x_4, result_7];
        }
    }
}

function _fairness_fault_local2(m_0, q_1, n_2, holders_3, me_4) {
    let a_5, value_6, value_7, v_8, denominator_9, own_10;
    a_5 = me_4[0];
    value_6 = m_0[0];
    value_7 = value_6[2];
    v_8 = value_7(a_5);
    denominator_9 = m_0[2];
    own_10 = ((_weigh(v_8, me_4[2], 0n) * q_1) + (m_0[13][0] * denominator_9(a_5)));
    return _envied(n_2, a_5, v_8, q_1, (me_4[1] * q_1), own_10, _fairness_fault_local3(v_8, me_4[2]), holders_3);
}

function _fairness_fault(m_0, i_1, n_2) {
    let holders_3, q_4;
    holders_3 = _fairness_fault_local1(m_0, i_1, _agents(m_0[0]));
    q_4 = m_0[13][1];
    return _for_each(holders_3, ((p0, p1, p2, p3) => ((p4) => _fairness_fault_local2(p0, p1, p2, p3, p4)))(m_0, q_4, n_2, holders_3));
}

function _rules_fault_local1(m_0, i_1, pat_2) {
    let k_3, l_4;
    k_3 = pat_2[0];
    l_4 = pat_2[1];
    return _limit_fault(m_0, i_1, k_3, l_4);
}

function _rules_fault_local2(i_0, m_1, a_2) {
    if (_met(i_0, _needs_condition(m_1, a_2))) {
        return null;
    }
    else {
        return [["Breaks", ["Needs", a_2]]];
    }
}

function _rules_fault(m_0, i_1) {
    let value_2, found_3, value_4, found_5, value_6, found_7, value_8, n_9, found_10, found_11, found_12;
    value_2 = _goods_fault(m_0, i_1);
    if ((!(value_2 === null))) {
        found_3 = value_2[0];
        return [found_3];
    }
    else {
        if (_met(i_1, _ceiling_condition(m_0, "Size"))) {
            value_4 = _for_each(_numbered(m_0[5]), ((p0, p1) => ((p2) => _rules_fault_local1(p0, p1, p2)))(m_0, i_1));
            if ((!(value_4 === null))) {
                found_5 = value_4[0];
                return [found_5];
            }
            else {
                if (_met(i_1, _ceiling_condition(m_0, "Cost"))) {
                    value_6 = _for_each(_agents(m_0[0]), ((p0, p1) => ((p2) => _rules_fault_local2(p0, p1, p2)))(i_1, m_0));
                    if ((!(value_6 === null))) {
                        found_7 = value_6[0];
                        return [found_7];
                    }
                    else {
                        if (_met(i_1, _ceiling_condition(m_0, "Loss"))) {
                            value_8 = m_0[12];
                            if ((!(value_8 === null))) {
                                n_9 = value_8[0];
                                return _fairness_fault(m_0, i_1, n_9);
                            }
                            else {
                                return null;
                            }
                        }
                        else {
                            found_10 = ["Breaks", ["TotalValue"]];
                            return [found_10];
                        }
                    }
                }
                else {
                    found_11 = ["Breaks", ["Spend"]];
                    return [found_11];
                }
            }
        }
        else {
            found_12 = ["Breaks", ["Budget"]];
            return [found_12];
        }
    }
}

function _least_fault_local1(s_0, n_1) {
    return (n_1 <= s_0);
}

function _least_fault(exact_0, bound_1, required_2, lowest_3, own_4, refute_below_5, claim_6) {
    let chosen_7, s_8, proof_9, chosen_10, found_11, s_12, proof_13, chosen_14, value_15, found_16, chosen_17, chosen_18, found_19;
    if (claim_6[0] === "NoClaim") {
        if ((!required_2)) {
            chosen_7 = null;
        }
        else {
            chosen_7 = [["Missing"]];
        }
        return _at_part(exact_0, chosen_7);
    }
    else if (claim_6[0] === "Minimality") {
        s_8 = claim_6[1];
        proof_9 = claim_6[2];
        if ((s_8 === own_4)) {
            chosen_10 = refute_below_5(s_8)(proof_9);
        }
        else {
            found_11 = ["WrongAmount"];
            chosen_10 = [found_11];
        }
        return _at_part(exact_0, chosen_10);
    }
    else {
        s_12 = claim_6[1];
        proof_13 = claim_6[2];
        if ((!required_2)) {
            chosen_14 = null;
        }
        else {
            chosen_14 = [["Missing"]];
        }
        value_15 = _at_part(exact_0, chosen_14);
        if ((!(value_15 === null))) {
            found_16 = value_15[0];
            return [found_16];
        }
        else {
            if (_if_any(((p0) => ((p1) => _least_fault_local1(p0, p1)))(s_12), lowest_3)) {
                chosen_17 = (s_12 < own_4);
            }
            else {
                chosen_17 = false;
            }
            if (chosen_17) {
                chosen_18 = refute_below_5(s_12)(proof_13);
            }
            else {
                found_19 = ["WrongAmount"];
                chosen_18 = [found_19];
            }
            return _at_part(bound_1, chosen_18);
        }
    }
}

function _amount_in(m_0, i_1, o_2) {
    return (_at_start(m_0, o_2) + _counted_in(i_1, ["Received", _agents(m_0[0]), ((p0, p1) => ((p2) => ((p3) => _rate_of(p0, p1, p2, p3))))(m_0, o_2)]));
}

function _spent(m_0) {
    if (m_0[14]) {
        return "Cost";
    }
    else {
        return "Size";
    }
}

function _pairs_in(s_0) {
    let rows_1, rows_2;
    if (s_0[0] === "Derive") {
        rows_1 = s_0[1];
        return _length(rows_1);
    }
    else if (s_0[0] === "Close") {
        rows_2 = s_0[1];
        return _length(rows_2);
    }
    else {
        return 0n;
    }
}

function _quota_of_local1(l_0, a_1) {
    let b_2, t_3;
    for (;;) {
        if (l_0 === null) {
            return a_1;
        }
        else {
            b_2 = l_0[0];
            t_3 = l_0[1];
            l_0 = t_3;
            a_1 = ((a_1 + 1n) + _pairs_in(b_2));
            continue;
        }
    }
}

function _quota_of(p_0, steps_1) {
    let n_2, v_3, p_4;
    n_2 = (p_0[0] * p_0[1]);
    v_3 = (n_2 < 1000000n ? n_2 : 1000000n);
    p_4 = _quota_of_local1(steps_1, 0n);
    return [n_2, ((4000000n + (20n * v_3)) + (20n * p_4)), ((40000000n + (100n * v_3)) + (1000n * p_4))];
}

function _envy_terms(first_0, factor_1, w_2, values_3, later_4) {
    let p_5, rest_6, r_7, v_8, c_9, chosen_10;
    for (;;) {
        if (values_3 === null) {
            return later_4;
        }
        else {
            p_5 = values_3[0];
            rest_6 = values_3[1];
            r_7 = p_5[0];
            v_8 = p_5[1];
            c_9 = w_2((factor_1 * v_8));
            if ((c_9 === 0n)) {
                chosen_10 = later_4;
            }
            else {
                chosen_10 = [[(first_0 + r_7), (-c_9)], later_4];
            }
            values_3 = rest_6;
            later_4 = chosen_10;
            continue;
        }
    }
}

function _number_of(m_0, a_1, r_2) {
    return ((a_1 * m_0[0][1]) + r_2);
}

function _allowance(m_0, a_1, k_2) {
    let denominator_3;
    denominator_3 = m_0[2];
    return div((k_2 * (m_0[13][0] * denominator_3(a_1))), m_0[13][1]);
}

function _envy_row_local1(m_0, a_1, eb_2, w_3, f_4, later_5) {
    let valued_6;
    valued_6 = f_4[1];
    return _envy_terms(_number_of(m_0, a_1, 0n), (-eb_2), w_3, valued_6(a_1), later_5);
}

function _envy_row_local2(m_0, b_1, ea_2, w_3, f_4, a_5, later_6) {
    let valued_7;
    valued_7 = f_4[1];
    return _envy_terms(_number_of(m_0, b_1, 0n), ea_2, w_3, valued_7(a_5), later_6);
}

function _envy_row_local3(w_0, eb_1, v_2, l_3) {
    let stack_4, result_5, b_6, t_7, frame_8, result_9;
    stack_4 = [];
    for (;;) {
        if (l_3 === null) {
            result_5 = 0n;
        }
        else {
            b_6 = l_3[0];
            t_7 = l_3[1];
            stack_4.push([0, b_6]);
            l_3 = t_7;
            continue;
        }
        for (;;) {
            if (stack_4.length === 0) {
                return result_5;
            }
            frame_8 = stack_4.pop();
            b_6 = frame_8[1];
            result_9 = result_5;
            result_5 = (w_0(((-eb_1) * v_2(b_6))) + result_9);
        }
    }
}

function _envy_row_local4(w_0, ea_1, v_2, l_3) {
    let stack_4, result_5, b_6, t_7, frame_8, result_9;
    stack_4 = [];
    for (;;) {
        if (l_3 === null) {
            result_5 = 0n;
        }
        else {
            b_6 = l_3[0];
            t_7 = l_3[1];
            stack_4.push([0, b_6]);
            l_3 = t_7;
            continue;
        }
        for (;;) {
            if (stack_4.length === 0) {
                return result_5;
            }
            frame_8 = stack_4.pop();
            b_6 = frame_8[1];
            result_9 = result_5;
            result_5 = (w_0((ea_1 * v_2(b_6))) + result_9);
        }
    }
}

function _envy_row(m_0, f_1, a_2, b_3, w_4, f_5) {
    let chosen_6, chosen_7, entitlement_8, ea_9, entitlement_10, eb_11, value_12, value_13, v_14, own_15, other_16, chosen_17, value_18, initial_19, value_20, initial_21;
    if (_is_agent(m_0[0], a_2)) {
        chosen_6 = _is_agent(m_0[0], b_3);
    }
    else {
        chosen_6 = false;
    }
    if (chosen_6) {
        chosen_7 = (!(a_2 === b_3));
    }
    else {
        chosen_7 = false;
    }
    if (chosen_7) {
        entitlement_8 = m_0[11];
        ea_9 = entitlement_8(a_2);
        entitlement_10 = m_0[11];
        eb_11 = entitlement_10(b_3);
        value_12 = m_0[0];
        value_13 = value_12[2];
        v_14 = value_13(a_2);
        own_15 = ((p0, p1, p2, p3, p4) => ((p5) => _envy_row_local1(p0, p1, p2, p3, p4, p5)))(m_0, a_2, eb_11, w_4, f_1);
        other_16 = ((p0, p1, p2, p3, p4, p5) => ((p6) => _envy_row_local2(p0, p1, p2, p3, p4, p5, p6)))(m_0, b_3, ea_9, w_4, f_1, a_2);
        if ((a_2 < b_3)) {
            chosen_17 = own_15(other_16(null));
        }
        else {
            chosen_17 = other_16(own_15(null));
        }
        value_18 = m_0[0];
        initial_19 = value_18[3];
        value_20 = m_0[0];
        initial_21 = value_20[3];
        return [[chosen_17, (((_envy_row_local3(w_4, eb_11, v_14, initial_19(a_2)) + _envy_row_local4(w_4, ea_9, v_14, initial_21(b_3))) - f_5) - _allowance(m_0, a_2, eb_11))]];
    }
    else {
        return null;
    }
}

function _plain_row_local1(m_0) {
    return m_0;
}

function _plain_row(m_0, f_1, a_2, b_3) {
    let value_4, n_5;
    value_4 = m_0[12];
    if ((!(value_4 === null))) {
        n_5 = value_4[0];
        if (n_5 === "EF") {
            return _envy_row(m_0, f_1, a_2, b_3, ((p0) => _plain_row_local1(p0)), 0n);
        }
        else {
            return null;
        }
    }
    else {
        return null;
    }
}

function _relief_row_local1(relief_0, m_1) {
    return (m_1 < relief_0 ? m_1 : relief_0);
}

function _relief_row(m_0, f_1, a_2, b_3, relief_4) {
    let value_5;
    value_5 = m_0[12];
    if ((!(value_5 === null))) {
        if ((0n <= relief_4)) {
            return _envy_row(m_0, f_1, a_2, b_3, ((p0) => ((p1) => _relief_row_local1(p0, p1)))(relief_4), relief_4);
        }
        else {
            return null;
        }
    }
    else {
        return null;
    }
}

function _capped_row(m_0, f_1, a_2, b_3, cap_4) {
    let entitlement_5;
    entitlement_5 = m_0[11];
    return _relief_row(m_0, f_1, a_2, b_3, (entitlement_5(a_2) * cap_4));
}

function _surely_has_local1(i_0, l_1) {
    let a_2, l_3;
    for (;;) {
        if (l_1 === null) {
            return false;
        }
        else {
            a_2 = l_1[0];
            l_3 = l_1[1];
            if ((i_0 === a_2)) {
                return true;
            }
            else {
                l_1 = l_3;
                continue;
            }
        }
    }
}

function _surely_has(m_0, owner_1, i_2, given_3) {
    let value_4, initial_5;
    if (given_3) {
        return true;
    }
    else {
        value_4 = m_0[0];
        initial_5 = value_4[3];
        return _surely_has_local1(i_2, initial_5(owner_1));
    }
}

function _theirs(m_0, a_1, i_2) {
    let entitlement_3, value_4, value_5;
    entitlement_3 = m_0[11];
    value_4 = m_0[0];
    value_5 = value_4[2];
    return (entitlement_3(a_1) * value_5(a_1)(i_2));
}

function _without_row_local1(m_0) {
    return m_0;
}

function _without_row(m_0, f_1, a_2, b_3, i_4, given_5) {
    let value_6, value_7, v_8, value_9, n_10, chosen_11, chosen_12;
    value_6 = m_0[0];
    value_7 = value_6[2];
    v_8 = value_7(a_2)(i_4);
    value_9 = m_0[12];
    if ((!(value_9 === null))) {
        n_10 = value_9[0];
        if (n_10 === "EFX") {
            chosen_11 = (0n < v_8);
        }
        else if (n_10 === "EFX0") {
            chosen_11 = (0n <= v_8);
        }
        else {
            chosen_11 = false;
        }
    }
    else {
        chosen_11 = false;
    }
    if (chosen_11) {
        chosen_12 = _surely_has(m_0, b_3, i_4, given_5);
    }
    else {
        chosen_12 = false;
    }
    if (chosen_12) {
        return _envy_row(m_0, f_1, a_2, b_3, ((p0) => _without_row_local1(p0)), _theirs(m_0, a_2, i_4));
    }
    else {
        return null;
    }
}

function _lower_of(b_0, v_1) {
    let value_2, l_3;
    value_2 = _get(b_0[1], v_1);
    if ((!(value_2 === null))) {
        l_3 = value_2[0];
        return l_3;
    }
    else {
        return 0n;
    }
}

function _surely_given(m_0, b_1, a_2, i_3) {
    if (_is_good(m_0[0], i_3)) {
        return (1n <= _lower_of(b_1, _number_of(m_0, a_2, i_3)));
    }
    else {
        return false;
    }
}

function _mine(m_0, a_1, b_2, i_3) {
    let entitlement_4, value_5, value_6;
    entitlement_4 = m_0[11];
    value_5 = m_0[0];
    value_6 = value_5[2];
    return ((-entitlement_4(b_2)) * value_6(a_1)(i_3));
}

function _without_own_row_local1(m_0) {
    return m_0;
}

function _without_own_row(m_0, f_1, a_2, b_3, i_4, given_5) {
    let value_6, n_7, chosen_8, value_9, value_10, chosen_11;
    value_6 = m_0[12];
    if ((!(value_6 === null))) {
        n_7 = value_6[0];
        if (n_7 === "EF") {
            chosen_8 = false;
        }
        else if (n_7 === "EF1") {
            chosen_8 = false;
        }
        else {
            value_9 = m_0[0];
            value_10 = value_9[2];
            chosen_8 = (value_10(a_2)(i_4) < 0n);
        }
    }
    else {
        chosen_8 = false;
    }
    if (chosen_8) {
        chosen_11 = _surely_has(m_0, a_2, i_4, given_5);
    }
    else {
        chosen_11 = false;
    }
    if (chosen_11) {
        return _envy_row(m_0, f_1, a_2, b_3, ((p0) => _without_own_row_local1(p0)), _mine(m_0, a_2, b_3, i_4));
    }
    else {
        return null;
    }
}

function make_one_word() {
    return (256n >= 0n ? 2n ** 256n : 0n);
}

function _length_of(n_0) {
    let m_1;
    m_1 = abs(n_0);
    if ((m_1 < _one_word)) {
        return 1n;
    }
    else {
        return (div(log2(m_1), 256n) + 1n);
    }
}

function _cite_local1(x_0) {
    return ["TooManyCoefficients", x_0];
}

function _cite_local2(x_0) {
    return ["TooMuchWork", x_0];
}

function _cite_local3(x_0) {
    return ["StepFails", x_0];
}

function _cite(allowed_0, b_1, rows_2, found_3, weight_4, longest_5, spare_6) {
    let value_7, p_8, rest_9, number_10, m_11, chosen_12, value_13, p_14, r_15, w_16, k_17;
    for (;;) {
        if (rows_2 === null) {
            value_7 = allowed_0[0];
            if ((allowed_0[1] < (longest_5 * (value_7 < weight_4 ? value_7 : weight_4)))) {
                return ["Stop", ((p0) => _cite_local1(p0))];
            }
            else {
                if ((spare_6 < 0n)) {
                    return ["Stop", ((p0) => _cite_local2(p0))];
                }
                else {
                    return ["Done", found_3, spare_6];
                }
            }
        }
        else {
            p_8 = rows_2[0];
            rest_9 = rows_2[1];
            number_10 = p_8[0];
            m_11 = p_8[1];
            if ((m_11 < 0n)) {
                chosen_12 = null;
            }
            else {
                chosen_12 = _get(b_1[0], number_10);
            }
            value_13 = chosen_12;
            if ((!(value_13 === null))) {
                p_14 = value_13[0];
                r_15 = p_14[0];
                w_16 = p_14[1];
                k_17 = _length_of(m_11);
                rows_2 = rest_9;
                found_3 = [[m_11, r_15], found_3];
                weight_4 = (weight_4 + w_16);
                longest_5 = (longest_5 > k_17 ? longest_5 : k_17);
                spare_6 = (spare_6 - (k_17 * w_16));
                continue;
            }
            else {
                return ["Stop", ((p0) => _cite_local3(p0))];
            }
        }
    }
}

function _place(v_0, c_1, t_2, done_3) {
    let e_4, rest_5, w_6, both_7, chosen_8;
    for (;;) {
        if (t_2 === null) {
            return [t_2, [[v_0, c_1], done_3]];
        }
        else {
            e_4 = t_2[0];
            rest_5 = t_2[1];
            w_6 = e_4[0];
            if ((v_0 < w_6)) {
                return [t_2, [[v_0, c_1], done_3]];
            }
            else {
                if ((v_0 === w_6)) {
                    both_7 = (c_1 + e_4[1]);
                    if ((both_7 === 0n)) {
                        chosen_8 = done_3;
                    }
                    else {
                        chosen_8 = [[v_0, both_7], done_3];
                    }
                    return [rest_5, chosen_8];
                }
                else {
                    t_2 = rest_5;
                    done_3 = [e_4, done_3];
                    continue;
                }
            }
        }
    }
}

function _merge(s_0, t_1, done_2) {
    let p_3, rest_4, v_5, c_6, value_7, t_8, done_9;
    for (;;) {
        if (s_0 === null) {
            return _rev_append(done_2, t_1);
        }
        else {
            p_3 = s_0[0];
            rest_4 = s_0[1];
            v_5 = p_3[0];
            c_6 = p_3[1];
            if (t_1 === null) {
                return _rev_append(done_2, s_0);
            }
            else {
                value_7 = _place(v_5, c_6, t_1, done_2);
                t_8 = value_7[0];
                done_9 = value_7[1];
                s_0 = rest_4;
                t_1 = t_8;
                done_2 = done_9;
                continue;
            }
        }
    }
}

function _push(t_0, p_1) {
    let stack_2, result_3, o_4, rest_5, s_6, frame_7, result_8;
    stack_2 = [];
    for (;;) {
        if (p_1 === null) {
            result_3 = [[t_0], null];
        }
        else {
            o_4 = p_1[0];
            rest_5 = p_1[1];
            if ((!(o_4 === null))) {
                s_6 = o_4[0];
                stack_2.push([0]);
                t_0 = _merge(t_0, s_6, null);
                p_1 = rest_5;
                continue;
            }
            else {
                result_3 = [[t_0], rest_5];
            }
        }
        for (;;) {
            if (stack_2.length === 0) {
                return result_3;
            }
            frame_7 = stack_2.pop();
            result_8 = result_3;
            result_3 = [null, result_8];
        }
    }
}

function _scale_local1(m_0, l_1) {
    let stack_2, result_3, a_4, t_5, frame_6, result_7;
    stack_2 = [];
    for (;;) {
        if (l_1 === null) {
            result_3 = null;
        }
        else {
            a_4 = l_1[0];
            t_5 = l_1[1];
            stack_2.push([0, a_4]);
            l_1 = t_5;
            continue;
        }
        for (;;) {
            if (stack_2.length === 0) {
                return result_3;
            }
            frame_6 = stack_2.pop();
            a_4 = frame_6[1];
            result_7 = result_3;
            result_3 = [[a_4[0], (m_0 * a_4[1])], result_7];
        }
    }
}

function _scale(m_0, t_1) {
    if ((m_0 === 1n)) {
        return t_1;
    }
    else {
        if ((m_0 === 0n)) {
            return null;
        }
        else {
            return _scale_local1(m_0, t_1);
        }
    }
}

function _add_rows(rows_0, p_1, d_2) {
    let p_3, rest_4, m_5, r_6;
    for (;;) {
        if (rows_0 === null) {
            return [p_1, d_2];
        }
        else {
            p_3 = rows_0[0];
            rest_4 = rows_0[1];
            m_5 = p_3[0];
            r_6 = p_3[1];
            rows_0 = rest_4;
            p_1 = _push(_scale(m_5, r_6[0]), p_1);
            d_2 = (d_2 + (m_5 * r_6[1]));
            continue;
        }
    }
}

function _sum_of(allowed_0, b_1, rows_2, spare_3) {
    let value_4, found_5, spare_6, why_7;
    value_4 = _cite(allowed_0, b_1, rows_2, null, 0n, 0n, spare_3);
    if (value_4[0] === "Done") {
        found_5 = value_4[1];
        spare_6 = value_4[2];
        return ["Done", _add_rows(found_5, null, 0n), spare_6];
    }
    else {
        why_7 = value_4[1];
        return ["Stop", why_7];
    }
}

function _push_terms(loose_0, run_1, p_2) {
    let e_3, rest_4, chosen_5, first_6, next_7;
    for (;;) {
        if (loose_0 === null) {
            if (run_1 === null) {
                return p_2;
            }
            else {
                return _push(run_1, p_2);
            }
        }
        else {
            e_3 = loose_0[0];
            rest_4 = loose_0[1];
            if ((e_3[1] === 0n)) {
                loose_0 = rest_4;
                continue;
            }
            else {
                if (run_1 === null) {
                    chosen_5 = true;
                }
                else {
                    first_6 = run_1[0];
                    chosen_5 = (e_3[0] < first_6[0]);
                }
                if (chosen_5) {
                    loose_0 = rest_4;
                    run_1 = [e_3, run_1];
                    continue;
                }
                else {
                    next_7 = _push(run_1, p_2);
                    loose_0 = rest_4;
                    run_1 = [e_3, null];
                    p_2 = next_7;
                    continue;
                }
            }
        }
    }
}

function _add_bounds_local1(x_0) {
    return ["TooMuchWork", x_0];
}

function _add_bounds_local2(x_0) {
    return ["StepFails", x_0];
}

function _add_bounds(m_0, sign_1, bound_2, entries_3, loose_4, p_5, d_6, spare_7) {
    let p_8, rest_9, v_10, m_11, a_12, r_13, v_14, chosen_15, chosen_16, chosen_17, value_18, n_19, c_20, spare_21;
    for (;;) {
        if (entries_3 === null) {
            return ["Done", [_push_terms(loose_4, null, p_5), d_6], spare_7];
        }
        else {
            p_8 = entries_3[0];
            rest_9 = entries_3[1];
            v_10 = p_8[0];
            m_11 = p_8[1];
            a_12 = v_10[0];
            r_13 = v_10[1];
            v_14 = _number_of(m_0, a_12, r_13);
            if (_is_agent(m_0[0], a_12)) {
                chosen_15 = _is_good(m_0[0], r_13);
            }
            else {
                chosen_15 = false;
            }
            if (chosen_15) {
                chosen_16 = (0n <= m_11);
            }
            else {
                chosen_16 = false;
            }
            if (chosen_16) {
                chosen_17 = bound_2(v_14);
            }
            else {
                chosen_17 = null;
            }
            value_18 = chosen_17;
            if ((!(value_18 === null))) {
                n_19 = value_18[0];
                c_20 = (sign_1 * m_11);
                spare_21 = (spare_7 - (_length_of(m_11) * _length_of(n_19)));
                if ((spare_21 < 0n)) {
                    return ["Stop", ((p0) => _add_bounds_local1(p0))];
                }
                else {
                    entries_3 = rest_9;
                    loose_4 = [[v_14, c_20], loose_4];
                    d_6 = (d_6 + (c_20 * n_19));
                    spare_7 = spare_21;
                    continue;
                }
            }
            else {
                return ["Stop", ((p0) => _add_bounds_local2(p0))];
            }
        }
    }
}

function _upper_of(f_0, b_1, v_2) {
    let value_3, u_4, first_upper_5;
    value_3 = _get(b_1[2], v_2);
    if ((!(value_3 === null))) {
        u_4 = value_3[0];
        return [u_4];
    }
    else {
        first_upper_5 = f_0[0];
        return first_upper_5(v_2);
    }
}

function _collapse_local1(l_0, a_1) {
    let b_2, t_3, s_4, chosen_5;
    for (;;) {
        if (l_0 === null) {
            return a_1;
        }
        else {
            b_2 = l_0[0];
            t_3 = l_0[1];
            if ((!(b_2 === null))) {
                s_4 = b_2[0];
                chosen_5 = _merge(a_1, s_4, null);
            }
            else {
                chosen_5 = a_1;
            }
            l_0 = t_3;
            a_1 = chosen_5;
            continue;
        }
    }
}

function _collapse(p_0) {
    return _collapse_local1(p_0, null);
}

function _measure(t_0, weight_1, longest_2) {
    let p_3, rest_4, c_5, k_6;
    for (;;) {
        if (t_0 === null) {
            return [weight_1, longest_2];
        }
        else {
            p_3 = t_0[0];
            rest_4 = t_0[1];
            c_5 = p_3[1];
            if ((abs(c_5) < _one_word)) {
                t_0 = rest_4;
                weight_1 = (weight_1 + 1n);
                continue;
            }
            else {
                k_6 = _length_of(c_5);
                t_0 = rest_4;
                weight_1 = (weight_1 + k_6);
                longest_2 = (longest_2 > k_6 ? longest_2 : k_6);
                continue;
            }
        }
    }
}

function _common_factor(t_0, q_1) {
    let e_2, rest_3;
    for (;;) {
        if (t_0 === null) {
            return q_1;
        }
        else {
            e_2 = t_0[0];
            rest_3 = t_0[1];
            if ((q_1 === 1n)) {
                return 1n;
            }
            else {
                t_0 = rest_3;
                q_1 = gcd(e_2[1], q_1);
                continue;
            }
        }
    }
}

function _round_row_local1(q_0, l_1) {
    let stack_2, result_3, a_4, t_5, frame_6, result_7;
    stack_2 = [];
    for (;;) {
        if (l_1 === null) {
            result_3 = null;
        }
        else {
            a_4 = l_1[0];
            t_5 = l_1[1];
            stack_2.push([0, a_4]);
            l_1 = t_5;
            continue;
        }
        for (;;) {
            if (stack_2.length === 0) {
                return result_3;
            }
            frame_6 = stack_2.pop();
            a_4 = frame_6[1];
            result_7 = result_3;
            result_3 = [[a_4[0], div(a_4[1], q_0)], result_7];
        }
    }
}

function _round_row(r_0) {
    let q_1;
    q_1 = _common_factor(r_0[0], 0n);
    if ((q_1 <= 1n)) {
        return r_0;
    }
    else {
        return [_round_row_local1(q_1, r_0[0]), (-div((-r_0[1]), q_1))];
    }
}

function _derived_row_local1(b_0, v_1) {
    return [_lower_of(b_0, v_1)];
}

function _derived_row_local2(x_0) {
    return ["TooMuchWork", x_0];
}

function _derived_row(m_0, f_1, allowed_2, b_3, rows_4, lower_5, upper_6, spare_7) {
    let value_8, result_9, spare_10, p_11, d_12, value_13, result_14, spare_15, p_16, d_17, value_18, result_19, spare_20, p_21, d_22, t_23, value_24, weight_25, longest_26, spare_27, why_28, why_29, why_30;
    value_8 = _sum_of(allowed_2, b_3, rows_4, spare_7);
    if (value_8[0] === "Done") {
        result_9 = value_8[1];
        spare_10 = value_8[2];
        p_11 = result_9[0];
        d_12 = result_9[1];
        value_13 = _add_bounds(m_0, 1n, ((p0) => ((p1) => _derived_row_local1(p0, p1)))(b_3), lower_5, null, p_11, d_12, spare_10);
        if (value_13[0] === "Done") {
            result_14 = value_13[1];
            spare_15 = value_13[2];
            p_16 = result_14[0];
            d_17 = result_14[1];
            value_18 = _add_bounds(m_0, (-1n), ((p0, p1) => ((p2) => _upper_of(p0, p1, p2)))(f_1, b_3), upper_6, null, p_16, d_17, spare_15);
            if (value_18[0] === "Done") {
                result_19 = value_18[1];
                spare_20 = value_18[2];
                p_21 = result_19[0];
                d_22 = result_19[1];
                t_23 = _collapse(p_21);
                value_24 = _measure(t_23, _length_of(d_22), 1n);
                weight_25 = value_24[0];
                longest_26 = value_24[1];
                spare_27 = (spare_20 - (weight_25 * longest_26));
                if ((spare_27 < 0n)) {
                    return ["Stop", ((p0) => _derived_row_local2(p0))];
                }
                else {
                    return ["Done", _round_row([t_23, d_22]), spare_27];
                }
            }
            else {
                why_28 = value_18[1];
                return ["Stop", why_28];
            }
        }
        else {
            why_29 = value_13[1];
            return ["Stop", why_29];
        }
    }
    else {
        why_30 = value_8[1];
        return ["Stop", why_30];
    }
}

function _over_variables(p_0, t_1) {
    let a_2, l_3;
    for (;;) {
        if (t_1 === null) {
            return true;
        }
        else {
            a_2 = t_1[0];
            l_3 = t_1[1];
            if (_is_variable(p_0, a_2[0])) {
                t_1 = l_3;
                continue;
            }
            else {
                return false;
            }
        }
    }
}

function _normalize(loose_0) {
    return _collapse(_push_terms(_rev_prime(loose_0), null, null));
}

function _form_of_local1(m_0, l_1) {
    let stack_2, result_3, a_4, t_5, frame_6, result_7, y_8, c_9, a_10, r_11;
    stack_2 = [];
    for (;;) {
        if (l_1 === null) {
            result_3 = null;
        }
        else {
            a_4 = l_1[0];
            t_5 = l_1[1];
            stack_2.push([0, a_4]);
            l_1 = t_5;
            continue;
        }
        for (;;) {
            if (stack_2.length === 0) {
                return result_3;
            }
            frame_6 = stack_2.pop();
            a_4 = frame_6[1];
            result_7 = result_3;
            y_8 = a_4[0];
            c_9 = a_4[1];
            a_10 = y_8[0];
            r_11 = y_8[1];
            result_3 = [[_number_of(m_0, a_10, r_11), c_9], result_7];
        }
    }
}

function _form_of(m_0, t_1) {
    return _normalize(_form_of_local1(m_0, t_1));
}

function _largest_local1(x_0) {
    return ["TooMuchWork", x_0];
}

function _largest_local2(x_0) {
    return ["StepFails", x_0];
}

function _largest(f_0, b_1, t_2, so_far_3, spare_4) {
    let p_5, rest_6, v_7, c_8, chosen_9, value_10, n_11, spare_12;
    for (;;) {
        if (t_2 === null) {
            return ["Done", so_far_3, spare_4];
        }
        else {
            p_5 = t_2[0];
            rest_6 = t_2[1];
            v_7 = p_5[0];
            c_8 = p_5[1];
            if ((0n < c_8)) {
                chosen_9 = _upper_of(f_0, b_1, v_7);
            }
            else {
                chosen_9 = [_lower_of(b_1, v_7)];
            }
            value_10 = chosen_9;
            if ((!(value_10 === null))) {
                n_11 = value_10[0];
                spare_12 = (spare_4 - (_length_of(c_8) * _length_of(n_11)));
                if ((spare_12 < 0n)) {
                    return ["Stop", ((p0) => _largest_local1(p0))];
                }
                else {
                    t_2 = rest_6;
                    so_far_3 = (so_far_3 + (c_8 * n_11));
                    spare_4 = spare_12;
                    continue;
                }
            }
            else {
                return ["Stop", ((p0) => _largest_local2(p0))];
            }
        }
    }
}

function _closes_local1(x_0) {
    return ["StepFails", x_0];
}

function _closes(f_0, allowed_1, b_2, rows_3, spare_4) {
    let value_5, result_6, spare_7, p_8, d_9, value_10, top_11, spare_12, why_13, why_14;
    value_5 = _sum_of(allowed_1, b_2, rows_3, spare_4);
    if (value_5[0] === "Done") {
        result_6 = value_5[1];
        spare_7 = value_5[2];
        p_8 = result_6[0];
        d_9 = result_6[1];
        value_10 = _largest(f_0, b_2, _collapse(p_8), 0n, spare_7);
        if (value_10[0] === "Done") {
            top_11 = value_10[1];
            spare_12 = value_10[2];
            if ((top_11 < d_9)) {
                return ["Done", "Tt", spare_12];
            }
            else {
                return ["Stop", ((p0) => _closes_local1(p0))];
            }
        }
        else {
            why_13 = value_10[1];
            return ["Stop", why_13];
        }
    }
    else {
        why_14 = value_5[1];
        return ["Stop", why_14];
    }
}

function _condition_of(m_0, limit_at_1, s_2) {
    let r_3, r_4, r_5, k_6, who_7, what_8, value_9, l_10, a_11;
    if (s_2[0] === "Supply") {
        r_3 = s_2[1];
        if (_is_good(m_0[0], r_3)) {
            return _supply_condition(m_0, r_3);
        }
        else {
            return null;
        }
    }
    else if (s_2[0] === "HandOut") {
        r_4 = s_2[1];
        if (_is_good(m_0[0], r_4)) {
            return _hand_out_condition(m_0, r_4);
        }
        else {
            return null;
        }
    }
    else if (s_2[0] === "Funds") {
        r_5 = s_2[1];
        if (_is_good(m_0[0], r_5)) {
            return _funds_condition(m_0, r_5);
        }
        else {
            return null;
        }
    }
    else if (s_2[0] === "Budget") {
        return _ceiling_condition(m_0, "Size");
    }
    else if (s_2[0] === "Spend") {
        return _ceiling_condition(m_0, "Cost");
    }
    else if (s_2[0] === "Limit") {
        k_6 = s_2[1];
        who_7 = s_2[2];
        what_8 = s_2[3];
        value_9 = limit_at_1(k_6);
        if ((!(value_9 === null))) {
            l_10 = value_9[0];
            return _limit_condition(m_0, l_10, who_7, what_8);
        }
        else {
            return null;
        }
    }
    else if (s_2[0] === "Needs") {
        a_11 = s_2[1];
        if (_is_agent(m_0[0], a_11)) {
            return _needs_condition(m_0, a_11);
        }
        else {
            return null;
        }
    }
    else if (s_2[0] === "TotalValue") {
        return _ceiling_condition(m_0, "Loss");
    }
    else {
        return null;
    }
}

function _shifted_local1(first_0, l_1) {
    let stack_2, result_3, a_4, t_5, frame_6, result_7;
    stack_2 = [];
    for (;;) {
        if (l_1 === null) {
            result_3 = null;
        }
        else {
            a_4 = l_1[0];
            t_5 = l_1[1];
            stack_2.push([0, a_4]);
            l_1 = t_5;
            continue;
        }
        for (;;) {
            if (stack_2.length === 0) {
                return result_3;
            }
            frame_6 = stack_2.pop();
            a_4 = frame_6[1];
            result_7 = result_3;
            result_3 = [[(first_0 + a_4[0]), a_4[1]], result_7];
        }
    }
}

function _shifted(m_0, a_1, line_2) {
    let first_3;
    first_3 = _number_of(m_0, a_1, 0n);
    return _shifted_local1(first_3, line_2);
}

function _without_zeros(l_0) {
    let stack_1, result_2, x_3, l_4, frame_5, result_6;
    stack_1 = [];
    for (;;) {
        if (l_0 === null) {
            result_2 = null;
        }
        else {
            x_3 = l_0[0];
            l_4 = l_0[1];
            if ((!(x_3[1] === 0n))) {
                stack_1.push([0, x_3]);
                l_0 = l_4;
                continue;
            }
            else {
                l_0 = l_4;
                continue;
            }
        }
        for (;;) {
            if (stack_1.length === 0) {
                return result_2;
            }
            frame_5 = stack_1.pop();
            x_3 = frame_5[1];
            result_6 = result_2;
            result_2 = [x_3, result_6];
        }
    }
}

function _line_of_local1(c_0, l_1) {
    let stack_2, result_3, a_4, t_5, frame_6, result_7;
    stack_2 = [];
    for (;;) {
        if (l_1 === null) {
            result_3 = null;
        }
        else {
            a_4 = l_1[0];
            t_5 = l_1[1];
            stack_2.push([0, a_4]);
            l_1 = t_5;
            continue;
        }
        for (;;) {
            if (stack_2.length === 0) {
                return result_3;
            }
            frame_6 = stack_2.pop();
            a_4 = frame_6[1];
            result_7 = result_3;
            result_3 = [[a_4, c_0(a_4)], result_7];
        }
    }
}

function _line_of(m_0, c_1) {
    return _without_zeros(_line_of_local1(c_1, _goods(m_0[0])));
}

function _terms_of_local2(sign_0, rate_1, x_2, r_3) {
    return (sign_0 * rate_1(x_2)(r_3));
}

function _terms_of_local1(m_0, sign_1, rate_2, l_3) {
    let stack_4, result_5, x_6, t_7, frame_8, result_9;
    stack_4 = [];
    for (;;) {
        if (l_3 === null) {
            result_5 = null;
        }
        else {
            x_6 = l_3[0];
            t_7 = l_3[1];
            stack_4.push([0, x_6]);
            l_3 = t_7;
            continue;
        }
        for (;;) {
            if (stack_4.length === 0) {
                return result_5;
            }
            frame_8 = stack_4.pop();
            x_6 = frame_8[1];
            result_9 = result_5;
            result_5 = _app(_shifted(m_0, x_6, _line_of(m_0, ((p0, p1, p2) => ((p3) => _terms_of_local2(p0, p1, p2, p3)))(sign_1, rate_2, x_6))), result_9);
        }
    }
}

function _terms_of_local3(sign_0, l_1) {
    let stack_2, result_3, a_4, t_5, frame_6, result_7;
    stack_2 = [];
    for (;;) {
        if (l_1 === null) {
            result_3 = null;
        }
        else {
            a_4 = l_1[0];
            t_5 = l_1[1];
            stack_2.push([0, a_4]);
            l_1 = t_5;
            continue;
        }
        for (;;) {
            if (stack_2.length === 0) {
                return result_3;
            }
            frame_6 = stack_2.pop();
            a_4 = frame_6[1];
            result_7 = result_3;
            result_3 = [[a_4[0], (sign_0 * a_4[1])], result_7];
        }
    }
}

function _terms_of_local4(m_0, l_1) {
    let stack_2, result_3, x_4, l_5, frame_6, result_7;
    stack_2 = [];
    for (;;) {
        if (l_1 === null) {
            result_3 = null;
        }
        else {
            x_4 = l_1[0];
            l_5 = l_1[1];
            if (_is_good(m_0[0], x_4[0])) {
                stack_2.push([0, x_4]);
                l_1 = l_5;
                continue;
            }
            else {
                l_1 = l_5;
                continue;
            }
        }
        for (;;) {
            if (stack_2.length === 0) {
                return result_3;
            }
            frame_6 = stack_2.pop();
            x_4 = frame_6[1];
            result_7 = result_3;
            result_3 = [x_4, result_7];
        }
    }
}

function _terms_of_local5(m_0, line_1, l_2) {
    let stack_3, result_4, x_5, t_6, frame_7, result_8;
    stack_3 = [];
    for (;;) {
        if (l_2 === null) {
            result_4 = null;
        }
        else {
            x_5 = l_2[0];
            t_6 = l_2[1];
            stack_3.push([0, x_5]);
            l_2 = t_6;
            continue;
        }
        for (;;) {
            if (stack_3.length === 0) {
                return result_4;
            }
            frame_7 = stack_3.pop();
            x_5 = frame_7[1];
            result_8 = result_4;
            result_4 = _app(_shifted(m_0, x_5, line_1), result_8);
        }
    }
}

function _terms_of_local6(counted_0, l_1) {
    let stack_2, result_3, x_4, l_5, frame_6, result_7;
    stack_2 = [];
    for (;;) {
        if (l_1 === null) {
            result_3 = null;
        }
        else {
            x_4 = l_1[0];
            l_5 = l_1[1];
            if (counted_0(x_4)) {
                stack_2.push([0, x_4]);
                l_1 = l_5;
                continue;
            }
            else {
                l_1 = l_5;
                continue;
            }
        }
        for (;;) {
            if (stack_2.length === 0) {
                return result_3;
            }
            frame_6 = stack_2.pop();
            x_4 = frame_6[1];
            result_7 = result_3;
            result_3 = [x_4, result_7];
        }
    }
}

function _terms_of(m_0, sign_1, t_2) {
    let people_3, rate_4, counted_5, rates_6, line_7, a_8, r_9;
    if (t_2[0] === "Received") {
        people_3 = t_2[1];
        rate_4 = t_2[2];
        return _terms_of_local1(m_0, sign_1, rate_4, people_3);
    }
    else if (t_2[0] === "GivenOut") {
        counted_5 = t_2[1];
        rates_6 = t_2[2];
        line_7 = _normalize(_terms_of_local3(sign_1, _terms_of_local4(m_0, rates_6)));
        return _terms_of_local5(m_0, line_7, _terms_of_local6(counted_5, _agents(m_0[0])));
    }
    else {
        a_8 = t_2[1];
        r_9 = t_2[2];
        if (_is_good(m_0[0], r_9)) {
            return [[_number_of(m_0, a_8, r_9), sign_1], null];
        }
        else {
            return null;
        }
    }
}

function _condition_row(m_0, f_1, s_2) {
    let value_3, c_4, n_5, t_6, chosen_7, n_8, t_9;
    value_3 = _condition_of(m_0, f_1[2], s_2);
    if ((!(value_3 === null))) {
        c_4 = value_3[0];
        if (c_4[0] === "AtLeast") {
            n_5 = c_4[1];
            t_6 = c_4[2];
            chosen_7 = [_terms_of(m_0, 1n, t_6), n_5];
        }
        else {
            n_8 = c_4[1];
            t_9 = c_4[2];
            chosen_7 = [_terms_of(m_0, (-1n), t_9), (-n_8)];
        }
        return [chosen_7];
    }
    else {
        return null;
    }
}

function _take_step_local2(x_0) {
    return ["StepFails", x_0];
}

function _take_step_local1(b_0, open_1, spare_2, result_3) {
    let r_4;
    if ((!(result_3 === null))) {
        r_4 = result_3[0];
        return ["Done", [r_4, b_0, open_1], spare_2];
    }
    else {
        return ["Stop", ((p0) => _take_step_local2(p0))];
    }
}

function _take_step_local3(x_0) {
    return ["StepFails", x_0];
}

function _take_step(m_0, f_1, allowed_2, b_3, open_4, s_5, spare_6) {
    let add_7, a_8, a_9, a_10, a_11, cap_12, a_13, a_14, relief_15, a_16, a_17, i_18, a_19, a_20, i_21, rows_22, lower_23, upper_24, value_25, r_26, spare_27, why_28, t_29, k_30, side_31, later_32, rows_33, value_34, spare_35, chosen_36, latest_37, rest_38, why_39;
    add_7 = ((p0, p1, p2) => ((p3) => _take_step_local1(p0, p1, p2, p3)))(b_3, open_4, spare_6);
    if (s_5[0] === "Envy") {
        a_8 = s_5[1];
        a_9 = s_5[2];
        return add_7(_plain_row(m_0, f_1, a_8, a_9));
    }
    else if (s_5[0] === "EnvyCap") {
        a_10 = s_5[1];
        a_11 = s_5[2];
        cap_12 = s_5[3];
        return add_7(_capped_row(m_0, f_1, a_10, a_11, cap_12));
    }
    else if (s_5[0] === "EnvyRelief") {
        a_13 = s_5[1];
        a_14 = s_5[2];
        relief_15 = s_5[3];
        return add_7(_relief_row(m_0, f_1, a_13, a_14, relief_15));
    }
    else if (s_5[0] === "EnvyWithout") {
        a_16 = s_5[1];
        a_17 = s_5[2];
        i_18 = s_5[3];
        return add_7(_without_row(m_0, f_1, a_16, a_17, i_18, _surely_given(m_0, b_3, a_17, i_18)));
    }
    else if (s_5[0] === "EnvyWithoutOwn") {
        a_19 = s_5[1];
        a_20 = s_5[2];
        i_21 = s_5[3];
        return add_7(_without_own_row(m_0, f_1, a_19, a_20, i_21, _surely_given(m_0, b_3, a_19, i_21)));
    }
    else if (s_5[0] === "Derive") {
        rows_22 = s_5[1];
        lower_23 = s_5[2];
        upper_24 = s_5[3];
        value_25 = _derived_row(m_0, f_1, allowed_2, b_3, rows_22, lower_23, upper_24, spare_6);
        if (value_25[0] === "Done") {
            r_26 = value_25[1];
            spare_27 = value_25[2];
            return ["Done", [r_26, b_3, open_4], spare_27];
        }
        else {
            why_28 = value_25[1];
            return ["Stop", why_28];
        }
    }
    else if (s_5[0] === "Split") {
        t_29 = s_5[1];
        k_30 = s_5[2];
        if (_over_variables(m_0[0], t_29)) {
            side_31 = _form_of(m_0, t_29);
            later_32 = [b_3, [side_31, (k_30 + 1n)]];
            return ["Done", [[_scale((-1n), side_31), (-k_30)], b_3, [later_32, open_4]], spare_6];
        }
        else {
            return ["Stop", ((p0) => _take_step_local3(p0))];
        }
    }
    else if (s_5[0] === "Close") {
        rows_33 = s_5[1];
        value_34 = _closes(f_1, allowed_2, b_3, rows_33, spare_6);
        if (value_34[0] === "Done") {
            spare_35 = value_34[2];
            if (open_4 === null) {
                chosen_36 = null;
            }
            else {
                latest_37 = open_4[0];
                rest_38 = open_4[1];
                chosen_36 = [latest_37[1], latest_37[0], rest_38];
            }
            return ["Done", chosen_36, spare_35];
        }
        else {
            why_39 = value_34[1];
            return ["Stop", why_39];
        }
    }
    else {
        return add_7(_condition_row(m_0, f_1, s_5));
    }
}

function _raised_by(r_0, b_1) {
    let value_2, raised_3, p_4, l_5, v_6, c_7, value_8, value_9, raised_10, raised_11;
    value_2 = r_0[0];
    if (value_2 === null) {
        raised_3 = b_1[1];
        return raised_3;
    }
    else {
        p_4 = value_2[0];
        l_5 = value_2[1];
        v_6 = p_4[0];
        c_7 = p_4[1];
        if (l_5 === null) {
            if ((c_7 === 1n)) {
                value_8 = r_0[1];
                value_9 = _lower_of(b_1, v_6);
                return _put(b_1[1], v_6, (value_8 > value_9 ? value_8 : value_9));
            }
            else {
                raised_10 = b_1[1];
                return raised_10;
            }
        }
        else {
            raised_11 = b_1[1];
            return raised_11;
        }
    }
}

function _lowered_by(f_0, r_1, b_2) {
    let value_3, lowered_4, p_5, l_6, v_7, c_8, bound_9, value_10, u_11, chosen_12, lowered_13, lowered_14;
    value_3 = r_1[0];
    if (value_3 === null) {
        lowered_4 = b_2[2];
        return lowered_4;
    }
    else {
        p_5 = value_3[0];
        l_6 = value_3[1];
        v_7 = p_5[0];
        c_8 = p_5[1];
        if (l_6 === null) {
            if ((c_8 === (-1n))) {
                bound_9 = (-r_1[1]);
                value_10 = _upper_of(f_0, b_2, v_7);
                if ((!(value_10 === null))) {
                    u_11 = value_10[0];
                    chosen_12 = (bound_9 < u_11 ? bound_9 : u_11);
                }
                else {
                    chosen_12 = bound_9;
                }
                return _put(b_2[2], v_7, chosen_12);
            }
            else {
                lowered_13 = b_2[2];
                return lowered_13;
            }
        }
        else {
            lowered_14 = b_2[2];
            return lowered_14;
        }
    }
}

function _establish(f_0, number_1, r_2, weight_3, b_4) {
    return [_put(b_4[0], number_1, [r_2, weight_3]), _raised_by(r_2, b_4), _lowered_by(f_0, r_2, b_4), (b_4[3] + weight_3)];
}

function make_longest_number() {
    return 4000n;
}

function _run(m_0, f_1, allowed_2, number_3, b_4, open_5, steps_6, spare_7) {
    let s_8, rest_9, value_10, result_11, spare_12, r_13, onto_14, open_15, k_16, value_17, weight_18, longest_19, b_20, why_21;
    for (;;) {
        if (steps_6 === null) {
            return [["Unfinished"]];
        }
        else {
            s_8 = steps_6[0];
            rest_9 = steps_6[1];
            value_10 = _take_step(m_0, f_1, allowed_2, b_4, open_5, s_8, spare_7);
            if (value_10[0] === "Done") {
                result_11 = value_10[1];
                spare_12 = value_10[2];
                if ((!(result_11 === null))) {
                    r_13 = result_11[0];
                    onto_14 = result_11[1];
                    open_15 = result_11[2];
                    k_16 = _length_of(r_13[1]);
                    value_17 = _measure(r_13[0], k_16, k_16);
                    weight_18 = value_17[0];
                    longest_19 = value_17[1];
                    b_20 = _establish(f_1, number_3, r_13, weight_18, onto_14);
                    if ((_longest_number < longest_19)) {
                        return [["NumberTooLong", number_3]];
                    }
                    else {
                        if ((allowed_2[1] < b_20[3])) {
                            return [["TooManyCoefficients", number_3]];
                        }
                        else {
                            if ((spare_12 < weight_18)) {
                                return [["TooMuchWork", number_3]];
                            }
                            else {
                                number_3 = (number_3 + 1n);
                                b_4 = b_20;
                                open_5 = open_15;
                                steps_6 = rest_9;
                                spare_7 = (spare_12 - weight_18);
                                continue;
                            }
                        }
                    }
                }
                else {
                    if (rest_9 === null) {
                        return null;
                    }
                    else {
                        return [["StepFails", number_3]];
                    }
                }
            }
            else {
                why_21 = value_10[1];
                return [why_21(number_3)];
            }
        }
    }
}

function _room(m_0, l_1, who_2, r_3) {
    let chosen_4, value_5, c_6, n_7;
    if (l_1[3]) {
        chosen_4 = [r_3];
    }
    else {
        chosen_4 = null;
    }
    value_5 = _limit_condition(m_0, l_1, who_2, chosen_4);
    if ((!(value_5 === null))) {
        c_6 = value_5[0];
        if (c_6[0] === "AtLeast") {
            return null;
        }
        else {
            n_7 = c_6[1];
            return [n_7];
        }
    }
    else {
        return null;
    }
}

function _with_rooms(m_0, l_1) {
    return [l_1, cached(((p0, p1, p2) => ((p3) => _room(p0, p1, p2, p3)))(m_0, l_1, null))];
}

function _tighter(bound_0, bound_1) {
    let u_2, u_3;
    if ((!(bound_0 === null))) {
        u_2 = bound_0[0];
        if ((!(bound_1 === null))) {
            u_3 = bound_1[0];
            return [(u_2 < u_3 ? u_2 : u_3)];
        }
        else {
            return [u_2];
        }
    }
    else {
        return bound_1;
    }
}

function _most_paid(m_0, p_1) {
    let funded_by_2, value_3, value_4, supply_5;
    if (_is_good(m_0[0], p_1)) {
        funded_by_2 = m_0[4];
        value_3 = funded_by_2(p_1);
        if (value_3 === null) {
            value_4 = m_0[0];
            supply_5 = value_4[4];
            return supply_5(p_1);
        }
        else {
            return null;
        }
    }
    else {
        return [0n];
    }
}

function _available_local1(m_0, r_1, l_2) {
    let stack_3, value_4, supply_5, result_6, b_7, t_8, frame_9, result_10, n_11, value_12, m_13;
    stack_3 = [];
    for (;;) {
        if (l_2 === null) {
            value_4 = m_0[0];
            supply_5 = value_4[4];
            result_6 = supply_5(r_1);
        }
        else {
            b_7 = l_2[0];
            t_8 = l_2[1];
            stack_3.push([0, b_7]);
            l_2 = t_8;
            continue;
        }
        for (;;) {
            if (stack_3.length === 0) {
                return result_6;
            }
            frame_9 = stack_3.pop();
            b_7 = frame_9[1];
            result_10 = result_6;
            if ((!(result_10 === null))) {
                n_11 = result_10[0];
                value_12 = _most_paid(m_0, b_7);
                if ((!(value_12 === null))) {
                    m_13 = value_12[0];
                    result_6 = [(m_13 + n_11)];
                }
                else {
                    result_6 = null;
                }
            }
            else {
                result_6 = null;
            }
        }
    }
}

function _available(m_0, r_1) {
    let funded_by_2;
    funded_by_2 = m_0[4];
    return _available_local1(m_0, r_1, funded_by_2(r_1));
}

function _affordable(m_0, r_1) {
    let value_2, most_3, cost_4, cost_5;
    value_2 = m_0[8];
    if ((!(value_2 === null))) {
        most_3 = value_2[0];
        cost_4 = m_0[7];
        if ((0n < cost_4(r_1))) {
            cost_5 = m_0[7];
            return [div(most_3, cost_5(r_1))];
        }
        else {
            return null;
        }
    }
    else {
        return null;
    }
}

function _variable_at(m_0, k_1) {
    let width_2, value_3, value_4;
    width_2 = m_0[0][1];
    value_3 = div(k_1, width_2);
    value_4 = (k_1 - width_2 * div(k_1, width_2));
    return [(value_3 > 0n ? value_3 : 0n), (value_4 > 0n ? value_4 : 0n)];
}

function _room_for(m_0, a_1, r_2, entry_3) {
    let l_4, shared_5, covers_6, chosen_7;
    l_4 = entry_3[0];
    shared_5 = entry_3[1];
    covers_6 = l_4[1];
    if (covers_6(r_2)) {
        if (l_4[2]) {
            if (l_4[3]) {
                chosen_7 = r_2;
            }
            else {
                chosen_7 = 0n;
            }
            return shared_5(chosen_7);
        }
        else {
            return _room(m_0, l_4, [a_1], r_2);
        }
    }
    else {
        return null;
    }
}

function _entry_at(l_0, k_1) {
    let a_2, rest_3;
    for (;;) {
        if (l_0 === null) {
            return null;
        }
        else {
            a_2 = l_0[0];
            rest_3 = l_0[1];
            if ((k_1 === 0n)) {
                return [a_2];
            }
            else {
                l_0 = rest_3;
                k_1 = (k_1 - 1n);
                continue;
            }
        }
    }
}

function _facts_of_local1(m_0, l_1) {
    let stack_2, result_3, a_4, t_5, frame_6, result_7;
    stack_2 = [];
    for (;;) {
        if (l_1 === null) {
            result_3 = null;
        }
        else {
            a_4 = l_1[0];
            t_5 = l_1[1];
            stack_2.push([0, a_4]);
            l_1 = t_5;
            continue;
        }
        for (;;) {
            if (stack_2.length === 0) {
                return result_3;
            }
            frame_6 = stack_2.pop();
            a_4 = frame_6[1];
            result_7 = result_3;
            result_3 = [_with_rooms(m_0, a_4), result_7];
        }
    }
}

function _facts_of_local2(l_0) {
    let stack_1, result_2, x_3, l_4, frame_5, result_6;
    stack_1 = [];
    for (;;) {
        if (l_0 === null) {
            result_2 = null;
        }
        else {
            x_3 = l_0[0];
            l_4 = l_0[1];
            if ((!x_3[4])) {
                stack_1.push([0, x_3]);
                l_0 = l_4;
                continue;
            }
            else {
                l_0 = l_4;
                continue;
            }
        }
        for (;;) {
            if (stack_1.length === 0) {
                return result_2;
            }
            frame_5 = stack_1.pop();
            x_3 = frame_5[1];
            result_6 = result_2;
            result_2 = [x_3, result_6];
        }
    }
}

function _facts_of_local4(a_0, l_1) {
    let stack_2, result_3, x_4, l_5, value_6, binds_7, frame_8, result_9;
    stack_2 = [];
    for (;;) {
        if (l_1 === null) {
            result_3 = null;
        }
        else {
            x_4 = l_1[0];
            l_5 = l_1[1];
            value_6 = x_4[0];
            binds_7 = value_6[0];
            if (binds_7(a_0)) {
                stack_2.push([0, x_4]);
                l_1 = l_5;
                continue;
            }
            else {
                l_1 = l_5;
                continue;
            }
        }
        for (;;) {
            if (stack_2.length === 0) {
                return result_3;
            }
            frame_8 = stack_2.pop();
            x_4 = frame_8[1];
            result_9 = result_3;
            result_3 = [x_4, result_9];
        }
    }
}

function _facts_of_local3(ceilings_0, a_1) {
    return _facts_of_local4(a_1, ceilings_0);
}

function _facts_of_local5(m_0, r_1) {
    return _tighter(_tighter(_available(m_0, r_1), m_0[0][5]), _affordable(m_0, r_1));
}

function _facts_of_local7(m_0, a_1, r_2, l_3, a_4) {
    let b_5, t_6;
    for (;;) {
        if (l_3 === null) {
            return a_4;
        }
        else {
            b_5 = l_3[0];
            t_6 = l_3[1];
            l_3 = t_6;
            a_4 = _tighter(a_4, _room_for(m_0, a_1, r_2, b_5));
            continue;
        }
    }
}

function _facts_of_local6(m_0, binding_1, of_good_2, k_3) {
    let value_4, a_5, r_6;
    value_4 = _variable_at(m_0, k_3);
    a_5 = value_4[0];
    r_6 = value_4[1];
    if (_is_variable(m_0[0], [a_5, r_6])) {
        return _facts_of_local7(m_0, a_5, r_6, binding_1(a_5), of_good_2(r_6));
    }
    else {
        return null;
    }
}

function _facts_of_local8(m_0, a_1) {
    let value_2, value_3;
    value_2 = m_0[0];
    value_3 = value_2[2];
    return _rev_prime(_line_of(m_0, value_3(a_1)));
}

function _facts_of(m_0) {
    let ceilings_1, binding_2, of_good_3;
    ceilings_1 = _facts_of_local1(m_0, _facts_of_local2(m_0[5]));
    binding_2 = cached(((p0) => ((p1) => _facts_of_local3(p0, p1)))(ceilings_1));
    of_good_3 = cached(((p0) => ((p1) => _facts_of_local5(p0, p1)))(m_0));
    return [cached(((p0, p1, p2) => ((p3) => _facts_of_local6(p0, p1, p2, p3)))(m_0, binding_2, of_good_3)), cached(((p0) => ((p1) => _facts_of_local8(p0, p1)))(m_0)), cached(((p0) => ((p1) => _entry_at(p0, p1)))(m_0[5]))];
}

function make_root() {
    return [null, null, null, 0n];
}

function _proof_fault(m_0, steps_1) {
    let allowed_2;
    allowed_2 = _quota_of(m_0[0], steps_1);
    return _run(m_0, _facts_of(m_0), allowed_2, 0n, _root, null, steps_1, allowed_2[2]);
}

function _with_budget(p_0, k_1) {
    return [p_0[0], p_0[1], p_0[2], p_0[3], p_0[4], k_1];
}

function _revised(m_0, budget_1, spend_2, least_total_3, tolerance_4) {
    return [_with_budget(m_0[0], budget_1), m_0[1], m_0[2], m_0[3], m_0[4], m_0[5], m_0[6], m_0[7], spend_2, m_0[9], least_total_3, m_0[11], m_0[12], tolerance_4, m_0[14]];
}

function _below(m_0, o_1, s_2) {
    if (o_1 === "Size") {
        return _revised(m_0, [(s_2 - 1n)], m_0[8], m_0[10], m_0[13]);
    }
    else if (o_1 === "Cost") {
        return _revised(m_0, m_0[0][5], [(s_2 - 1n)], m_0[10], m_0[13]);
    }
    else {
        return _revised(m_0, m_0[0][5], m_0[8], [(1n - s_2)], m_0[13]);
    }
}

function _distinct_agents_local1(p_0, l_1) {
    let a_2, l_3;
    for (;;) {
        if (l_1 === null) {
            return true;
        }
        else {
            a_2 = l_1[0];
            l_3 = l_1[1];
            if (_is_agent(p_0, a_2)) {
                l_1 = l_3;
                continue;
            }
            else {
                return false;
            }
        }
    }
}

function _distinct_agents(p_0, l_1) {
    if (_distinct_agents_local1(p_0, l_1)) {
        return _distinct(l_1);
    }
    else {
        return false;
    }
}

function _gcd_of(f_0, l_1) {
    let stack_2, result_3, b_4, t_5, frame_6, result_7;
    stack_2 = [];
    for (;;) {
        if (l_1 === null) {
            result_3 = 0n;
        }
        else {
            b_4 = l_1[0];
            t_5 = l_1[1];
            stack_2.push([0, b_4]);
            l_1 = t_5;
            continue;
        }
        for (;;) {
            if (stack_2.length === 0) {
                return result_3;
            }
            frame_6 = stack_2.pop();
            b_4 = frame_6[1];
            result_7 = result_3;
            result_3 = gcd(f_0(b_4), result_7);
        }
    }
}

function _grain(p_0, a_1) {
    let value_2;
    value_2 = p_0[2];
    return _gcd_of(value_2(a_1), _goods(p_0));
}

function _indifferent(p_0, a_1) {
    return (_grain(p_0, a_1) === 0n);
}

function _gap(p_0, a_1, b_2) {
    return (_held(p_0, a_1, b_2) - _held(p_0, a_1, a_1));
}

function _check_indifferent_agent(p_0, a_1, b_2, stated_3) {
    let chosen_4, chosen_5;
    if (_distinct_agents(p_0, [a_1, [b_2, null]])) {
        chosen_4 = _indifferent(p_0, a_1);
    }
    else {
        chosen_4 = false;
    }
    if (chosen_4) {
        chosen_5 = (stated_3 === _gap(p_0, a_1, b_2));
    }
    else {
        chosen_5 = false;
    }
    if (chosen_5) {
        return (0n < stated_3);
    }
    else {
        return false;
    }
}

function _same_class_local1(p_0, a_1, ga_2, b_3, gb_4, l_5) {
    let a_6, l_7, value_8, value_9;
    for (;;) {
        if (l_5 === null) {
            return true;
        }
        else {
            a_6 = l_5[0];
            l_7 = l_5[1];
            value_8 = p_0[2];
            value_9 = p_0[2];
            if ((div(value_8(a_1)(a_6), ga_2) === div(value_9(b_3)(a_6), gb_4))) {
                l_5 = l_7;
                continue;
            }
            else {
                return false;
            }
        }
    }
}

function _same_class(p_0, a_1, b_2) {
    let ga_3, gb_4, chosen_5;
    ga_3 = _grain(p_0, a_1);
    gb_4 = _grain(p_0, b_2);
    if ((!(ga_3 === 0n))) {
        chosen_5 = (!(gb_4 === 0n));
    }
    else {
        chosen_5 = false;
    }
    if (chosen_5) {
        return _same_class_local1(p_0, a_1, ga_3, b_2, gb_4, _goods(p_0));
    }
    else {
        return false;
    }
}

function _range_top(p_0, a_1, b_2) {
    return div(((-_gap(p_0, b_2, a_1)) * _grain(p_0, a_1)), _grain(p_0, b_2));
}

function _check_gcd_range(p_0, a_1, b_2, gcd_3, low_4, high_5) {
    let chosen_6, chosen_7, chosen_8, chosen_9;
    if (_distinct_agents(p_0, [a_1, [b_2, null]])) {
        chosen_6 = _same_class(p_0, a_1, b_2);
    }
    else {
        chosen_6 = false;
    }
    if (chosen_6) {
        chosen_7 = (gcd_3 === _grain(p_0, a_1));
    }
    else {
        chosen_7 = false;
    }
    if (chosen_7) {
        chosen_8 = (low_4 === _gap(p_0, a_1, b_2));
    }
    else {
        chosen_8 = false;
    }
    if (chosen_8) {
        chosen_9 = (high_5 === _range_top(p_0, a_1, b_2));
    }
    else {
        chosen_9 = false;
    }
    if (chosen_9) {
        return ((div(high_5, gcd_3) * gcd_3) < low_4);
    }
    else {
        return false;
    }
}

function _list_eq_dec(eq_dec_0, l_1, l_2) {
    let y_3, l_4, a_5, l_6;
    for (;;) {
        if (l_1 === null) {
            if (l_2 === null) {
                return true;
            }
            else {
                return false;
            }
        }
        else {
            y_3 = l_1[0];
            l_4 = l_1[1];
            if (l_2 === null) {
                return false;
            }
            else {
                a_5 = l_2[0];
                l_6 = l_2[1];
                if (eq_dec_0(y_3)(a_5)) {
                    l_1 = l_4;
                    l_2 = l_6;
                    continue;
                }
                else {
                    return false;
                }
            }
        }
    }
}

function _weights_along(w_0, a_1, walk_2) {
    let stack_3, result_4, b_5, rest_6, frame_7, result_8;
    stack_3 = [];
    for (;;) {
        if (walk_2 === null) {
            result_4 = null;
        }
        else {
            b_5 = walk_2[0];
            rest_6 = walk_2[1];
            stack_3.push([0, a_1, b_5]);
            a_1 = b_5;
            walk_2 = rest_6;
            continue;
        }
        for (;;) {
            if (stack_3.length === 0) {
                return result_4;
            }
            frame_7 = stack_3.pop();
            a_1 = frame_7[1];
            b_5 = frame_7[2];
            result_8 = result_4;
            result_4 = [w_0(a_1)(b_5), result_8];
        }
    }
}

function _weight(p_0, a_1, b_2) {
    return div((-_gap(p_0, a_1, b_2)), _grain(p_0, a_1));
}

function _check_negative_cycle_local1(p_0, a_1, l_2) {
    let a_3, l_4;
    for (;;) {
        if (l_2 === null) {
            return true;
        }
        else {
            a_3 = l_2[0];
            l_4 = l_2[1];
            if (_same_class(p_0, a_1, a_3)) {
                l_2 = l_4;
                continue;
            }
            else {
                return false;
            }
        }
    }
}

function _check_negative_cycle_local2(l_0) {
    let stack_1, result_2, b_3, t_4, frame_5, result_6;
    stack_1 = [];
    for (;;) {
        if (l_0 === null) {
            result_2 = 0n;
        }
        else {
            b_3 = l_0[0];
            t_4 = l_0[1];
            stack_1.push([0, b_3]);
            l_0 = t_4;
            continue;
        }
        for (;;) {
            if (stack_1.length === 0) {
                return result_2;
            }
            frame_5 = stack_1.pop();
            b_3 = frame_5[1];
            result_6 = result_2;
            result_2 = (b_3 + result_6);
        }
    }
}

function _check_negative_cycle(p_0, cycle_1, weights_2) {
    let a_3, rest_4, chosen_5;
    if (cycle_1 === null) {
        return false;
    }
    else {
        a_3 = cycle_1[0];
        rest_4 = cycle_1[1];
        if (rest_4 === null) {
            return false;
        }
        else {
            if (_distinct_agents(p_0, cycle_1)) {
                chosen_5 = _check_negative_cycle_local1(p_0, a_3, rest_4);
            }
            else {
                chosen_5 = false;
            }
            if (chosen_5) {
                if (_list_eq_dec(((p0) => ((p1) => (p0 === p1))), weights_2, _weights_along(((p0) => ((p1) => ((p2) => _weight(p0, p1, p2))))(p_0), a_3, _app(rest_4, [a_3, null])))) {
                    return (_check_negative_cycle_local2(weights_2) < 0n);
                }
                else {
                    return false;
                }
            }
            else {
                return false;
            }
        }
    }
}

function _check_short(p_0, c_1) {
    let a_2, b_3, stated_4, a_5, b_6, gcd_7, low_8, high_9, cycle_10, weights_11;
    if (c_1[0] === "IndifferentAgent") {
        a_2 = c_1[1];
        b_3 = c_1[2];
        stated_4 = c_1[3];
        return _check_indifferent_agent(p_0, a_2, b_3, stated_4);
    }
    else if (c_1[0] === "GcdRange") {
        a_5 = c_1[1];
        b_6 = c_1[2];
        gcd_7 = c_1[3];
        low_8 = c_1[4];
        high_9 = c_1[5];
        return _check_gcd_range(p_0, a_5, b_6, gcd_7, low_8, high_9);
    }
    else if (c_1[0] === "NegativeCycle") {
        cycle_10 = c_1[1];
        weights_11 = c_1[2];
        return _check_negative_cycle(p_0, cycle_10, weights_11);
    }
    else {
        return false;
    }
}

function _greatest(f_0, l_1, floor_2) {
    let b_3, t_4, value_5;
    for (;;) {
        if (l_1 === null) {
            return floor_2;
        }
        else {
            b_3 = l_1[0];
            t_4 = l_1[1];
            value_5 = f_0(b_3);
            l_1 = t_4;
            floor_2 = (floor_2 > value_5 ? floor_2 : value_5);
            continue;
        }
    }
}

function _forgiven_to_local1(v_0, i_1) {
    return (-v_0(i_1));
}

function _forgiven_to_local2(v_0, r_1) {
    return abs(v_0(r_1));
}

function _forgiven_to(m_0, a_1) {
    let value_2, value_3, v_4, value_5, initial_6;
    value_2 = m_0[0];
    value_3 = value_2[2];
    v_4 = value_3(a_1);
    value_5 = m_0[0];
    initial_6 = value_5[3];
    return _greatest(((p0) => ((p1) => _forgiven_to_local1(p0, p1)))(v_4), initial_6(a_1), _greatest(((p0) => ((p1) => _forgiven_to_local2(p0, p1)))(v_4), _goods(m_0[0]), 0n));
}

function _sub(n_0, m_1) {
    let k_2, l_3;
    for (;;) {
        if ((n_0 === 0n)) {
            return n_0;
        }
        else {
            k_2 = (n_0 - 1n);
            if ((m_1 === 0n)) {
                return n_0;
            }
            else {
                l_3 = (m_1 - 1n);
                n_0 = k_2;
                m_1 = l_3;
                continue;
            }
        }
    }
}

function _forgiven_from(m_0, n_1, common_2, a_3, b_4) {
    let value_5, value_6, value_7, initial_8;
    if (n_1 === "EF") {
        return 0n;
    }
    else {
        value_5 = m_0[0];
        value_6 = value_5[2];
        value_7 = m_0[0];
        initial_8 = value_7[3];
        return _greatest(value_6(a_3), initial_8(b_4), common_2(a_3));
    }
}

function _add(n_0, m_1) {
    let stack_2, result_3, p_4, frame_5, result_6;
    stack_2 = [];
    for (;;) {
        if ((n_0 === 0n)) {
            result_3 = m_1;
        }
        else {
            p_4 = (n_0 - 1n);
            stack_2.push([0]);
            n_0 = p_4;
            continue;
        }
        for (;;) {
            if (stack_2.length === 0) {
                return result_3;
            }
            frame_5 = stack_2.pop();
            result_6 = result_3;
            result_3 = (result_6 + 1n);
        }
    }
}

function _relaxed_local1(m_0, n_1, common_2, a_3, i_4) {
    let value_5, value_6, b_7, chosen_8;
    if (_is_good(m_0[0], i_4)) {
        value_5 = m_0[0];
        value_6 = value_5[2];
        return value_6(a_3)(i_4);
    }
    else {
        b_7 = _sub(i_4, m_0[0][1]);
        if ((a_3 === b_7)) {
            chosen_8 = _allowance(m_0, a_3, 1n);
        }
        else {
            chosen_8 = (-_forgiven_from(m_0, n_1, common_2, a_3, b_7));
        }
        return (_held(m_0[0], a_3, b_7) + chosen_8);
    }
}

function _relaxed_local2(m_0, b_1) {
    return [_add(m_0[0][1], b_1), null];
}

function _relaxed_local3(x_0) {
    return null;
}

function _relaxed(m_0, n_1) {
    let common_2;
    common_2 = cached(((p0) => ((p1) => _forgiven_to(p0, p1)))(m_0));
    return [m_0[0][0], m_0[0][1], ((p0, p1, p2) => ((p3) => ((p4) => _relaxed_local1(p0, p1, p2, p3, p4))))(m_0, n_1, common_2), ((p0) => ((p1) => _relaxed_local2(p0, p1)))(m_0), ((p0) => _relaxed_local3(p0)), null];
}

function _equally_entitled_local1(m_0, a_1, l_2) {
    let a_3, l_4, entitlement_5, entitlement_6;
    for (;;) {
        if (l_2 === null) {
            return true;
        }
        else {
            a_3 = l_2[0];
            l_4 = l_2[1];
            entitlement_5 = m_0[11];
            entitlement_6 = m_0[11];
            if ((entitlement_5(a_3) === entitlement_6(a_1))) {
                l_2 = l_4;
                continue;
            }
            else {
                return false;
            }
        }
    }
}

function _equally_entitled(m_0, group_1) {
    let a_2, rest_3;
    if (group_1 === null) {
        return true;
    }
    else {
        a_2 = group_1[0];
        rest_3 = group_1[1];
        return _equally_entitled_local1(m_0, a_2, rest_3);
    }
}

function _named_in(c_0) {
    let a_1, b_2, a_3, b_4, cycle_5;
    if (c_0[0] === "IndifferentAgent") {
        a_1 = c_0[1];
        b_2 = c_0[2];
        return [a_1, [b_2, null]];
    }
    else if (c_0[0] === "GcdRange") {
        a_3 = c_0[1];
        b_4 = c_0[2];
        return [a_3, [b_4, null]];
    }
    else if (c_0[0] === "NegativeCycle") {
        cycle_5 = c_0[1];
        return cycle_5;
    }
    else {
        return null;
    }
}

function _certificate_fault(m_0, c_1) {
    let steps_2, value_3, n_4, chosen_5;
    if (c_1[0] === "BranchProof") {
        steps_2 = c_1[1];
        return _proof_fault(m_0, steps_2);
    }
    else {
        value_3 = m_0[12];
        if ((!(value_3 === null))) {
            n_4 = value_3[0];
            if (_check_short(_relaxed(m_0, n_4), c_1)) {
                chosen_5 = _equally_entitled(m_0, _named_in(c_1));
            }
            else {
                chosen_5 = false;
            }
            if (chosen_5) {
                return null;
            }
            else {
                return [["DoesNotHold"]];
            }
        }
        else {
            return [["DoesNotHold"]];
        }
    }
}

function _extension_fault(m_0, t_1) {
    let value_2, found_3;
    value_2 = _counts_fault(m_0, t_1);
    if ((!(value_2 === null))) {
        found_3 = value_2[0];
        return [found_3];
    }
    else {
        return _rules_fault(m_0, _index_of(t_1));
    }
}

function _with_tolerance(m_0, t_1) {
    return _revised(m_0, m_0[0][5], m_0[8], m_0[10], t_1);
}

function _answer_fault_local1(m_0, s_1) {
    return ((p0) => ((p1) => _proof_fault(p0, p1)))(_below(m_0, _spent(m_0), s_1));
}

function _answer_fault_local2(m_0, s_1) {
    return ((p0) => ((p1) => _proof_fault(p0, p1)))(_below(m_0, "Loss", s_1));
}

function _answer_fault_local3(m_0, per_unit_1, s_2) {
    return ((p0) => ((p1) => _certificate_fault(p0, p1)))(_with_tolerance(m_0, [(s_2 - 1n), per_unit_1]));
}

function _answer_fault(m_0, require_minimal_1, require_best_2, ans_3) {
    let t_4, least_5, best_6, i_7, value_8, found_9, chosen_10, value_11, found_12, value_13, found_14, c_15, c_16, t_17, per_unit_18, n_19, claim_20, value_21, found_22, chosen_23, value_24, found_25, value_26, found_27;
    if (ans_3[0] === "Feasible") {
        t_4 = ans_3[1];
        least_5 = ans_3[2];
        best_6 = ans_3[3];
        i_7 = _index_of(t_4);
        value_8 = _counts_fault(m_0, t_4);
        if ((!(value_8 === null))) {
            found_9 = value_8[0];
            chosen_10 = [found_9];
        }
        else {
            chosen_10 = _rules_fault(m_0, i_7);
        }
        value_11 = _at_part("InExtension", chosen_10);
        if ((!(value_11 === null))) {
            found_12 = value_11[0];
            return [found_12];
        }
        else {
            value_13 = _least_fault("InMinimality", "InLowerBound", require_minimal_1, [0n], _amount_in(m_0, i_7, _spent(m_0)), ((p0) => ((p1) => _answer_fault_local1(p0, p1)))(m_0), least_5);
            if ((!(value_13 === null))) {
                found_14 = value_13[0];
                return [found_14];
            }
            else {
                return _least_fault("InMaximality", "InUpperBound", require_best_2, null, _amount_in(m_0, i_7, "Loss"), ((p0) => ((p1) => _answer_fault_local2(p0, p1)))(m_0), best_6);
            }
        }
    }
    else if (ans_3[0] === "Infeasible") {
        c_15 = ans_3[1];
        return _at_part("InCertificate", _certificate_fault(m_0, c_15));
    }
    else if (ans_3[0] === "Closest") {
        c_16 = ans_3[1];
        t_17 = ans_3[2];
        per_unit_18 = ans_3[3];
        n_19 = ans_3[4];
        claim_20 = ans_3[5];
        value_21 = _at_part("InCertificate", _certificate_fault(m_0, c_16));
        if ((!(value_21 === null))) {
            found_22 = value_21[0];
            return [found_22];
        }
        else {
            if ((0n < n_19)) {
                chosen_23 = null;
            }
            else {
                chosen_23 = [["NotPositive"]];
            }
            value_24 = _at_part("InClosest", chosen_23);
            if ((!(value_24 === null))) {
                found_25 = value_24[0];
                return [found_25];
            }
            else {
                value_26 = _at_part("InClosestExtension", _extension_fault(_with_tolerance(m_0, [n_19, per_unit_18]), t_17));
                if ((!(value_26 === null))) {
                    found_27 = value_26[0];
                    return [found_27];
                }
                else {
                    return _least_fault("InClosestMinimality", "InClosestLowerBound", require_minimal_1, [1n], n_19, ((p0, p1) => ((p2) => _answer_fault_local3(p0, p1, p2)))(m_0, per_unit_18), claim_20);
                }
            }
        }
    }
    else {
        return [["InAnswer", ["StatusUnknown"]]];
    }
}

function _entry_for_local1(l_0) {
    let stack_1, result_2, a_3, t_4, frame_5, result_6;
    stack_1 = [];
    for (;;) {
        if (l_0 === null) {
            result_2 = null;
        }
        else {
            a_3 = l_0[0];
            t_4 = l_0[1];
            stack_1.push([0, a_3]);
            l_0 = t_4;
            continue;
        }
        for (;;) {
            if (stack_1.length === 0) {
                return result_2;
            }
            frame_5 = stack_1.pop();
            a_3 = frame_5[1];
            result_6 = result_2;
            result_2 = [[a_3[0], [a_3[1]]], result_6];
        }
    }
}

function _entry_for(entries_0) {
    return lookup(null, _entry_for_local1(_or_else(null, entries_0)));
}

function _round_down(scale_0, q_1) {
    return div((q_1[0] * scale_0), q_1[1]);
}

function _scaled(scale_0, d_1) {
    return _round_down(scale_0, _ratio(d_1));
}

function _integers_local1(scale_0, l_1) {
    let stack_2, result_3, a_4, t_5, frame_6, result_7;
    stack_2 = [];
    for (;;) {
        if (l_1 === null) {
            result_3 = null;
        }
        else {
            a_4 = l_1[0];
            t_5 = l_1[1];
            stack_2.push([0, a_4]);
            l_1 = t_5;
            continue;
        }
        for (;;) {
            if (stack_2.length === 0) {
                return result_3;
            }
            frame_6 = stack_2.pop();
            a_4 = frame_6[1];
            result_7 = result_3;
            result_3 = [[a_4[0], _scaled(scale_0, a_4[1])], result_7];
        }
    }
}

function _integers(default_0, entries_1) {
    let scale_2;
    scale_2 = _table_scale(entries_1);
    return lookup(_scaled(scale_2, default_0), _integers_local1(scale_2, entries_1));
}

function _payments_into_local1(l_0) {
    let stack_1, result_2, a_3, t_4, frame_5, result_6;
    stack_1 = [];
    for (;;) {
        if (l_0 === null) {
            result_2 = null;
        }
        else {
            a_3 = l_0[0];
            t_4 = l_0[1];
            stack_1.push([0, a_3]);
            l_0 = t_4;
            continue;
        }
        for (;;) {
            if (stack_1.length === 0) {
                return result_2;
            }
            frame_5 = stack_1.pop();
            a_3 = frame_5[1];
            result_6 = result_2;
            result_2 = [a_3[0], result_6];
        }
    }
}

function _payments_into_local2(r_0, l_1) {
    let stack_2, result_3, x_4, l_5, frame_6, result_7;
    stack_2 = [];
    for (;;) {
        if (l_1 === null) {
            result_3 = null;
        }
        else {
            x_4 = l_1[0];
            l_5 = l_1[1];
            if ((x_4[1] === r_0)) {
                stack_2.push([0, x_4]);
                l_1 = l_5;
                continue;
            }
            else {
                l_1 = l_5;
                continue;
            }
        }
        for (;;) {
            if (stack_2.length === 0) {
                return result_3;
            }
            frame_6 = stack_2.pop();
            x_4 = frame_6[1];
            result_7 = result_3;
            result_3 = [x_4, result_7];
        }
    }
}

function _payments_into(w_0, r_1) {
    return _payments_into_local1(_payments_into_local2(r_1, _or_else(null, w_0[14])));
}

function _among_local1(x_0) {
    return true;
}

function _among(names_0) {
    let names_1;
    if ((!(names_0 === null))) {
        names_1 = names_0[0];
        return _member(names_1);
    }
    else {
        return ((p0) => _among_local1(p0));
    }
}

function _hd(default_0, l_1) {
    let x_2;
    if (l_1 === null) {
        return default_0;
    }
    else {
        x_2 = l_1[0];
        return x_2;
    }
}

function _limit_of(l_0) {
    let chosen_1, chosen_2;
    if (_present(l_0[3])) {
        chosen_1 = true;
    }
    else {
        chosen_1 = _present(l_0[5]);
    }
    if (_present(l_0[4])) {
        chosen_2 = true;
    }
    else {
        chosen_2 = _present(l_0[5]);
    }
    return [_among(l_0[0]), _among(l_0[1]), _or_else(false, l_0[6]), chosen_1, chosen_2, _hd(0n, _thresholds(l_0))];
}

function make_unity() {
    return [1n, 0n];
}

function _round_up(scale_0, q_1) {
    return (-div(((-q_1[0]) * scale_0), q_1[1]));
}

function _model_of_local1(valuation_0, a_1) {
    return _table_scale(valuation_0(a_1));
}

function _model_of_local2(valuation_0, a_1) {
    return _integers(_zero, valuation_0(a_1));
}

function _model_of_local3(steps_0, denominator_1, a_2) {
    return div(steps_0, denominator_1(a_2));
}

function _model_of_local4(l_0) {
    let stack_1, result_2, a_3, t_4, frame_5, result_6;
    stack_1 = [];
    for (;;) {
        if (l_0 === null) {
            result_2 = null;
        }
        else {
            a_3 = l_0[0];
            t_4 = l_0[1];
            stack_1.push([0, a_3]);
            l_0 = t_4;
            continue;
        }
        for (;;) {
            if (stack_1.length === 0) {
                return result_2;
            }
            frame_5 = stack_1.pop();
            a_3 = frame_5[1];
            result_6 = result_2;
            result_2 = [_limit_of(a_3), result_6];
        }
    }
}

function _model_of_local6(denominator_0, a_1, d_2) {
    return _round_up(denominator_0(a_1), _ratio(d_2));
}

function _model_of_local5(denominator_0, need_of_1, a_2) {
    return _option_map(((p0, p1) => ((p2) => _model_of_local6(p0, p1, p2)))(denominator_0, a_2), need_of_1(a_2));
}

function _model_of_local7(steps_0, d_1) {
    return _round_up(steps_0, _ratio(d_1));
}

function _model_of(w_0) {
    let valuation_1, denominator_2, steps_3, need_of_4;
    valuation_1 = lookup(null, _numbered(w_0[2]));
    denominator_2 = cached(((p0) => ((p1) => _model_of_local1(p0, p1)))(valuation_1));
    steps_3 = _envy_steps(w_0);
    need_of_4 = _entry_for(w_0[15]);
    return [[_length(w_0[2]), _goods_in(w_0), cached(((p0) => ((p1) => _model_of_local2(p0, p1)))(valuation_1)), lookup(null, w_0[3]), lookup(null, _numbered(w_0[4])), w_0[5]], w_0[1], denominator_2, cached(((p0, p1) => ((p2) => _model_of_local3(p0, p1, p2)))(steps_3, denominator_2)), cached(((p0) => ((p1) => _payments_into(p0, p1)))(w_0)), _model_of_local4(_or_else(null, w_0[6])), _member(_or_else(null, w_0[7])), _integers(_unity, _or_else(null, w_0[8])), _option_map(((p0) => ((p1) => _scaled(p0, p1)))(_cost_steps(w_0)), w_0[9]), ((p0, p1) => ((p2) => _model_of_local5(p0, p1, p2)))(denominator_2, need_of_4), _option_map(((p0) => ((p1) => _model_of_local7(p0, p1)))(steps_3), w_0[16]), _integers(_unity, _or_else(null, w_0[10])), _or_else(["EF"], w_0[11]), _ratio(_or_else(_zero, w_0[12])), _present(w_0[8])];
}

function _written_fault(w_0, minimal_1, best_2, a_3) {
    let used_4, value_5, ans_6, found_7, found_8;
    used_4 = _format_of_claim(a_3[1]);
    if ((!_is_before(used_4, a_3[0]))) {
        value_5 = _answer_of(w_0, a_3[1]);
        if (value_5[0] === "Inl") {
            ans_6 = value_5[1];
            return _answer_fault(_model_of(w_0), minimal_1, best_2, ans_6);
        }
        else {
            found_7 = value_5[1];
            return [found_7];
        }
    }
    else {
        found_8 = ["InAnswer", ["NeedsFormat", used_4]];
        return [found_8];
    }
}

function _with_option(w_0, k_1) {
    return [w_0[0], w_0[1], w_0[2], w_0[3], w_0[4], _tighter(w_0[5], k_1), w_0[6], w_0[7], w_0[8], w_0[9], w_0[10], w_0[11], w_0[12], w_0[13], w_0[14], w_0[15], w_0[16]];
}

function _verify(w_0, budget_1, require_minimal_2, require_best_3, a_4) {
    let value_5, why_6, value_7, p_8, place_9, why_10;
    value_5 = _instance_flaw(w_0);
    if ((!(value_5 === null))) {
        why_6 = value_5[0];
        return ["BadInstance", why_6];
    }
    else {
        value_7 = _written_fault(_with_option(w_0, budget_1), require_minimal_2, require_best_3, a_4);
        if ((!(value_7 === null))) {
            p_8 = value_7[0];
            place_9 = p_8[0];
            why_10 = p_8[1];
            return ["Rejected", place_9, why_10];
        }
        else {
            return ["Accepted"];
        }
    }
}

function _integer_of(d_0) {
    return _exactly(1n, d_0);
}

const _zero = make_zero();
const _one_word = make_one_word();
const _longest_number = make_longest_number();
const _root = make_root();
const _unity = make_unity();
Proved.verify = _verify;
Proved.integer_of = _integer_of;
Proved.Nil = null;
Proved.Cons = ((p0, p1) => [p0, p1]);
Proved.Pair = ((p0, p1) => [p0, p1]);
Proved.Some = ((p0) => [p0]);
Proved.None_ = null;
Proved.Build_written_instance = ((p0, p1, p2, p3, p4, p5, p6, p7, p8, p9, p10, p11, p12, p13, p14, p15, p16) => [p0, p1, p2, p3, p4, p5, p6, p7, p8, p9, p10, p11, p12, p13, p14, p15, p16]);
Proved.Build_written_limit = ((p0, p1, p2, p3, p4, p5, p6) => [p0, p1, p2, p3, p4, p5, p6]);
Proved.Build_decimal = ((p0, p1) => [p0, p1]);
Proved.EF = "EF";
Proved.EF1 = "EF1";
Proved.EFX = "EFX";
Proved.EFX0 = "EFX0";
Proved.Leaf = null;
Proved.Node = ((p0, p1, p2) => [p0, p1, p2]);
Proved.BadAgentCount = ["BadAgentCount"];
Proved.TooManyVariables = ["TooManyVariables"];
Proved.UsesFormat = ((p0) => ["UsesFormat", p0]);
Proved.BadPool = ["BadPool"];
Proved.BadBudget = ["BadBudget"];
Proved.BadLimit = ((p0) => ["BadLimit", p0]);
Proved.BadHandOut = ["BadHandOut"];
Proved.BadCosts = ["BadCosts"];
Proved.BadSpend = ["BadSpend"];
Proved.BadEntitlements = ["BadEntitlements"];
Proved.BadTolerance = ["BadTolerance"];
Proved.BadMoney = ["BadMoney"];
Proved.BadFunds = ["BadFunds"];
Proved.Envy = ((p0, p1) => ["Envy", p0, p1]);
Proved.EnvyCap = ((p0, p1, p2) => ["EnvyCap", p0, p1, p2]);
Proved.EnvyRelief = ((p0, p1, p2) => ["EnvyRelief", p0, p1, p2]);
Proved.EnvyWithout = ((p0, p1, p2) => ["EnvyWithout", p0, p1, p2]);
Proved.EnvyWithoutOwn = ((p0, p1, p2) => ["EnvyWithoutOwn", p0, p1, p2]);
Proved.Supply = ((p0) => ["Supply", p0]);
Proved.HandOut = ((p0) => ["HandOut", p0]);
Proved.Funds = ((p0) => ["Funds", p0]);
Proved.Budget = ["Budget"];
Proved.Spend = ["Spend"];
Proved.Limit = ((p0, p1, p2) => ["Limit", p0, p1, p2]);
Proved.Needs = ((p0) => ["Needs", p0]);
Proved.TotalValue = ["TotalValue"];
Proved.Derive = ((p0, p1, p2) => ["Derive", p0, p1, p2]);
Proved.Split = ((p0, p1) => ["Split", p0, p1]);
Proved.Close = ((p0) => ["Close", p0]);
Proved.Build_written_bound = ((p0, p1, p2) => [p0, p1, p2]);
Proved.IndifferentAgent = ((p0, p1, p2) => ["IndifferentAgent", p0, p1, p2]);
Proved.GcdRange = ((p0, p1, p2, p3, p4) => ["GcdRange", p0, p1, p2, p3, p4]);
Proved.NegativeCycle = ((p0, p1) => ["NegativeCycle", p0, p1]);
Proved.BranchProof = ((p0) => ["BranchProof", p0]);
Proved.Build_written_closest = ((p0, p1, p2, p3) => [p0, p1, p2, p3]);
Proved.SaysFeasible = ((p0, p1, p2, p3, p4) => ["SaysFeasible", p0, p1, p2, p3, p4]);
Proved.SaysInfeasible = ((p0, p1) => ["SaysInfeasible", p0, p1]);
Proved.SaysUnknown = ["SaysUnknown"];
Proved.Inl = ((p0) => ["Inl", p0]);
Proved.Inr = ((p0) => ["Inr", p0]);
Proved.StatusUnknown = ["StatusUnknown"];
Proved.NeedsFormat = ((p0) => ["NeedsFormat", p0]);
Proved.TwoClaims = ["TwoClaims"];
Proved.Missing = ["Missing"];
Proved.WrongMeasure = ["WrongMeasure"];
Proved.NotWholeSteps = ["NotWholeSteps"];
Proved.WrongAmount = ["WrongAmount"];
Proved.NotPositive = ["NotPositive"];
Proved.NotAGood = ((p0) => ["NotAGood", p0]);
Proved.NegativeCount = ((p0, p1) => ["NegativeCount", p0, p1]);
Proved.Breaks = ((p0) => ["Breaks", p0]);
Proved.StillEnvious = ((p0, p1) => ["StillEnvious", p0, p1]);
Proved.DoesNotHold = ["DoesNotHold"];
Proved.StepFails = ((p0) => ["StepFails", p0]);
Proved.NumberTooLong = ((p0) => ["NumberTooLong", p0]);
Proved.TooManyCoefficients = ((p0) => ["TooManyCoefficients", p0]);
Proved.TooMuchWork = ((p0) => ["TooMuchWork", p0]);
Proved.Unfinished = ["Unfinished"];
Proved.NoClaim = ["NoClaim"];
Proved.Minimality = ((p0, p1) => ["Minimality", p0, p1]);
Proved.LowerBound = ((p0, p1) => ["LowerBound", p0, p1]);
Proved.Qmake = ((p0, p1) => [p0, p1]);
Proved.InAnswer = "InAnswer";
Proved.InExtension = "InExtension";
Proved.InCertificate = "InCertificate";
Proved.InMinimality = "InMinimality";
Proved.InLowerBound = "InLowerBound";
Proved.InMaximality = "InMaximality";
Proved.InUpperBound = "InUpperBound";
Proved.InClosest = "InClosest";
Proved.InClosestExtension = "InClosestExtension";
Proved.InClosestMinimality = "InClosestMinimality";
Proved.InClosestLowerBound = "InClosestLowerBound";
Proved.Feasible = ((p0, p1, p2) => ["Feasible", p0, p1, p2]);
Proved.Infeasible = ((p0) => ["Infeasible", p0]);
Proved.Closest = ((p0, p1, p2, p3, p4) => ["Closest", p0, p1, p2, p3, p4]);
Proved.Unknown = ["Unknown"];
Proved.Build_index = ((p0, p1, p2) => [p0, p1, p2]);
Proved.Build_instance = ((p0, p1, p2, p3, p4, p5) => [p0, p1, p2, p3, p4, p5]);
Proved.Build_model = ((p0, p1, p2, p3, p4, p5, p6, p7, p8, p9, p10, p11, p12, p13, p14) => [p0, p1, p2, p3, p4, p5, p6, p7, p8, p9, p10, p11, p12, p13, p14]);
Proved.Received = ((p0, p1) => ["Received", p0, p1]);
Proved.GivenOut = ((p0, p1) => ["GivenOut", p0, p1]);
Proved.Copies = ((p0, p1) => ["Copies", p0, p1]);
Proved.AtLeast = ((p0, p1) => ["AtLeast", p0, p1]);
Proved.AtMost = ((p0, p1) => ["AtMost", p0, p1]);
Proved.Size = "Size";
Proved.Cost = "Cost";
Proved.Loss = "Loss";
Proved.Build_limit = ((p0, p1, p2, p3, p4, p5) => [p0, p1, p2, p3, p4, p5]);
Proved.Build_holder = ((p0, p1, p2) => [p0, p1, p2]);
Proved.Build_quota = ((p0, p1, p2) => [p0, p1, p2]);
Proved.Build_facts = ((p0, p1, p2) => [p0, p1, p2]);
Proved.Build_row = ((p0, p1) => [p0, p1]);
Proved.Build_branch = ((p0, p1, p2, p3) => [p0, p1, p2, p3]);
Proved.Done = ((p0, p1) => ["Done", p0, p1]);
Proved.Stop = ((p0) => ["Stop", p0]);
Proved.Tt = "Tt";
Proved.Proceed = ((p0, p1, p2) => [p0, p1, p2]);
Proved.Complete = null;
Proved.Build_open_split = ((p0, p1) => [p0, p1]);
Proved.Build_written_answer = ((p0, p1) => [p0, p1]);
Proved.Accepted = ["Accepted"];
Proved.Rejected = ((p0, p1) => ["Rejected", p0, p1]);
Proved.BadInstance = ((p0) => ["BadInstance", p0]);
