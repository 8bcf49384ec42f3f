# Prints each order as an invoice to a tied handle, which keeps the text until the invoice is whole.
use strict;
use warnings;
use feature qw(say signatures);

package Capture {
    sub TIEHANDLE ($class)              { bless { parts => [] }, $class }
    sub PRINT ($self, @items)           { push $self->{parts}->@*, join '', @items }
    sub PRINTF ($self, $format, @items) { $self->PRINT(sprintf $format, @items) }
    sub take ($self)                    { join '', splice $self->{parts}->@* }
}

my $capture = tie *INVOICE, 'Capture';
while (my $line = <>) {
    chomp $line;
    my ($id, $date, undef, $customer, $product, $quantity, $price) = split /\t/, $line;
    print INVOICE 'Invoice ', $id, ' of ', $date, "\n";
    print INVOICE "To: $customer\n";
    printf INVOICE "%3d x %-10s %10.2f\n", $quantity, $product, $quantity * $price;
    my $text = $capture->take;
    print $text if $quantity > 15;
}
