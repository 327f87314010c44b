class PLAN

feature
	n: INTEGER
	quota: INTEGER once Result := 5 end

	is_big (o: PLAN): BOOLEAN
		require o.quota > 5
		do Result := True
		ensure Result
		end

	own_big
		require quota > 5
		do n := 1
		ensure n = 1
		end

end
