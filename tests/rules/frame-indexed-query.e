-- An invariant that uses a defined query at the cursor does not make the cursor part of its definition.
note model: sequence, index
deferred class ROW feature
	sequence: MML_SEQUENCE [INTEGER] -- expect: complete, sound, feasible
	index: INTEGER -- expect: complete, sound, feasible
	i_th (i: INTEGER): INTEGER require sequence.domain [i] deferred ensure Result = sequence [i] end -- expect: complete, sound, feasible
	item: INTEGER require sequence.domain [index] deferred ensure Result = sequence [index] end -- expect: complete, sound, feasible
	put (v, i: INTEGER) -- expect: complete, sound, feasible|unknown
		require sequence.domain [i]
		deferred
		ensure i_th (i) = v; sequence |=| old sequence.replaced_at (i, v)
		end
invariant
	sequence.domain [index] implies item = i_th (index)
end
