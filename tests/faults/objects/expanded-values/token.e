expanded class TOKEN
end
