deferred class EXPRESSIONS [G]

feature

	n: INTEGER

	item alias "[]" (i: INTEGER): G
		deferred
		end

	plus alias "+" (other: like Current): like Current
		deferred
		end

	limit: INTEGER = 9

	literals (a: detachable ANY)
		require
			boolean: True
			integer: n = 0x10
			real: 1.5 > 0.5
			character: 'a' /= '%N'
			string: "a" ~ once "b"
			nothing: a = Void
		deferred
		end

	operators (p, q: BOOLEAN): BOOLEAN
		require
			strict: p and q or not p xor q
			semistrict: p and then q or else (p implies q)
			arithmetic: -n + 2 * n // 3 < limit
			aliases: (Current + Current) [1] /~ item (2)
		deferred
		ensure
			former: n = old n
			regrouped: Result = n = 1
		end

	compounds (a: ANY; t: TUPLE [key: INTEGER; value: G]): BOOLEAN
		require
			tuple: t = [t.key, t.value]
			array: (<<1, 2>>).count = 2
			creation: (create {CELL [INTEGER]}.put (n)).item = n
			test: attached {STRING} a as s and then s.is_empty
			untyped_test: attached t.value
			conditional: (if n > 0 then 1 elseif n < 0 then -1 else 0 end) = n
			choice: (inspect n when 1, 3 .. 5 then 1 else 0 end) = n
			type: {STRING} /= Void
			static: n < {INTEGER}.max_value
			default: t.value = ({G}).default
		deferred
		end

	models (s: MML_SEQUENCE [G]; m: MML_MAP [INTEGER, G])
		require
			operations: (s & m [1]).range <= m.range
			creation: s |=| create {MML_SEQUENCE [G]}.singleton (s.first)
		deferred
		end

invariant
	bounded: n <= limit

end
