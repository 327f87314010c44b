class READER

feature
	n: INTEGER

	direct (m: METER)
		do m.bump
		ensure m.value >= old m.value; n = old n
		end

	by_choice (m, k: METER; b: BOOLEAN)
		local l: METER do l := if b then m else k end; l.bump
		ensure m.value >= old m.value; n = old n
		end

	by_local (m: METER)
		local l: METER do l := m; l.bump
		ensure m.value >= old m.value; n = old n
		end

	by_local_function (m: METER)
		local l: METER; t: INTEGER do l := m; t := l.take
		ensure m.value >= old m.value; n = old n
		end

	by_query (m: METER)
		local l: METER do l := m.me; l.bump
		ensure m.value >= old m.value; n = old n
		end

	by_assigner (m: METER)
		do m.value := m.value + 1
		ensure m.value >= old m.value; n = old n
		end

	by_agent (m: METER; p: PROCEDURE [METER])
		do p.call (m)
		ensure m.value >= old m.value; n = old n
		end

	by_agent_alias (m: METER; p: PROCEDURE [METER])
		do p (m)
		ensure m.value >= old m.value; n = old n
		end

	by_list (m: METER)
		local l: ARRAYED_LIST [METER] do create l.make (1); l.extend (m); l.first.bump
		ensure m.value >= old m.value; n = old n
		end

	by_cell (m: METER)
		local l: CELL [METER] do create l.put (m); l.item.bump
		ensure m.value >= old m.value; n = old n
		end

	by_nested_function (m: METER)
		local t: INTEGER do t := m.take_twice
		ensure m.value >= old m.value; n = old n
		end

	by_rescue (m: METER)
		do n := n
		ensure m.value >= old m.value; n = old n
		end

	by_retry (m: METER)
		local t: INTEGER do t := 10 // m.value
		ensure m.value >= old m.value; n = old n
		rescue m.bump; retry
		end

	by_parentheses (m: METER)
		do helper ((m))
		ensure m.value >= old m.value; n = old n
		end

	by_choice_argument (m, k: METER; b: BOOLEAN)
		do helper (if b then m else k end)
		ensure m.value >= old m.value; n = old n
		end

	by_test (m: detachable METER)
		require m /= Void
		do if attached m as l then l.bump end
		ensure m.value >= old m.value; n = old n
		end

	by_debug (m: METER)
		do debug m.bump end
		ensure m.value >= old m.value; n = old n
		end

	sample (m: METER)
		do n := m.value
		ensure n = m.value
		end

	sample_loose (m: METER)
		do n := m.value
		ensure n >= m.value
		end

	sample_two (m, k: METER)
		do n := m.value + k.value
		ensure n = m.value + k.value
		end

	sample_twin (m: METER)
		local l: METER do l := m.twin; l.bump; n := l.value
		ensure n = m.value + 1
		end

	sample_via_helper (m: METER)
		do n := doubled (m)
		ensure n = 2 * m.value
		end

	sample_and_log (m: METER)
		do n := m.value; io.put_integer (m.value)
		ensure n = m.value
		end

	sample_to_buffer (m: METER)
		local s: STRING do create s.make_empty; s.append_integer (m.value); n := m.value
		ensure n = m.value
		end

	drain (l: LINKED_LIST [INTEGER])
		local t: LINKED_LIST [INTEGER] do create t.make; t.merge_right (l)
		ensure l.count <= old l.count; n = old n
		end

	size_of (l: ARRAYED_LIST [INTEGER])
		do n := l.count
		ensure n = l.count
		end

feature {NONE}
	helper (m: METER) do m.bump end
	doubled (m: METER): INTEGER do Result := 2 * m.value end

end
