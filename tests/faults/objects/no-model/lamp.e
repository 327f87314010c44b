class LAMP
feature
	is_on: BOOLEAN
	watts: INTEGER
	switch do is_on := not is_on ensure is_on /= old is_on end
end
