note
	model: pos
class STREAM

feature
	pos: INTEGER
	peer: detachable STREAM
	buf: ARRAYED_LIST [INTEGER]

	next: INTEGER
		do Result := pos; pos := pos + 1
		ensure
			Result = old pos; pos = old pos + 1
		end

	second: INTEGER
		do Result := next; Result := next + 1
		ensure
			Result = pos
		end

	at (k: INTEGER): like Current
		do pos := k; Result := Current
		ensure
			Result = Current; pos = k
		end

	rewound: BOOLEAN
		do Result := at (0).pos = 0
		ensure
			Result = (pos = 0)
		end

	via_local: BOOLEAN
		local me: like Current do me := Current; me.bump; Result := True
		ensure
			Result
		end

	bump
		do pos := pos + 1
		ensure
			pos = old pos + 1
		end

	via_agent: BOOLEAN
		do (agent bump).call ([]); Result := True
		ensure
			Result
		end

	via_paren: BOOLEAN
		do (Current).bump; Result := True
		ensure
			Result
		end
end
