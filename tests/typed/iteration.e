deferred class ITERATION

feature

	domains (s: MML_SEQUENCE [BOOLEAN]; text: STRING; list: LIST [REAL_64])
		require
			interval: across 1 |..| 3 as i all s [i.item] end
			model: across s is b some b end
			string: ∀ c: text ¦ c = 'a'
			container: ∃ r: list ¦ r > 0.0
		deferred
		end

	cursors (table: HASH_TABLE [BOOLEAN, STRING]; numbers: ARRAY [INTEGER])
		require
			key: across table as c all c.key.is_empty = c.item end
			indexes: across numbers as c all c.cursor_index = c.target_index end
			ends: across numbers as c all c.is_first or c.is_last end
			symbolic: ∀ x: numbers ¦ x = @ x.target_index
			itself: ∀ x: numbers ¦ @ x /= Void
			exit: across numbers as c invariant True until c.item = 0 all c.item > 0 variant 1 end
		deferred
		end

end
