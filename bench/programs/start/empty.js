console.log('HELLO ADA HELLO ADA');
