expanded class WRAP

feature

	m: MOD

end
