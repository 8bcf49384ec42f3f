# A table of HTTP statuses that keeps the order in which it was written, though its keys are numbers.
use v5.36;
use Tie::IxHash;

tie my %reason, 'Tie::IxHash', 404 => 'Not Found', 200 => 'OK', 503 => 'Service Unavailable';
$reason{301} = 'Moved Permanently';
tied(%reason)->Unshift(500 => 'Internal Server Error');
delete $reason{503};

printf "%d. %s %s\n", tied(%reason)->Indices($_) + 1, $_, $reason{$_} for keys %reason;

tied(%reason)->SortByValue;
say 'by reason: ', join ' ', keys %reason;
say 'the last: ', tied(%reason)->Values(-1);
